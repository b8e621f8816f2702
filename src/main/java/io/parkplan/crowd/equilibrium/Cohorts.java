package io.parkplan.crowd.equilibrium;

import io.parkplan.crowd.GuestGroup;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.simulation.GuestBatch;
import io.parkplan.crowd.simulation.Span;
import io.parkplan.model.Attraction;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Problem;
import io.parkplan.model.Wish;
import io.parkplan.model.check.Limits;
import io.parkplan.schedule.Day;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Splits groups into cohorts by time of arrival and by taste. Their number does not grow with the
 * crowd, which is why a forecast's time does not either.
 */
final class Cohorts {
  private static final double SLICE_MINUTES = 10;

  /** A crowd of few lots is cut finer, so that the size of its batches makes no queues. */
  private static final int LEAST_BATCHES = 4000;

  private final Problem problem;
  private final GuestGroup group;
  private final int count;
  private final Map<String, double[]> tastes = new LinkedHashMap<>();

  private Cohorts(Problem problem, GuestGroup group, int count, Random random) {
    this.problem = problem;
    this.group = group;
    this.count = count;
    problem.park().attractions().forEach(each -> tastes.put(each.id(), tasteFactors(random)));
  }

  /** About {@code wanted} cohorts, shared among the groups by their numbers of guests. */
  static List<Cohort> of(Problem problem, Guests guests, int wanted, long seed) {
    Random seeds = new Random(seed);
    List<Cohort> cohorts = new ArrayList<>();
    for (GuestGroup group : guests.groups()) {
      Random random = new Random(seeds.nextLong());
      if (group.parties() > 0) {
        long share = Math.round((double) wanted * group.guests() / guests.count());
        int count = (int) Math.min(group.parties(), Math.max(1, share));
        cohorts.addAll(new Cohorts(problem, group, count, random).split(cohorts.size() + 1));
      }
    }
    return cohorts;
  }

  /** The cohorts as the batches in which they walk through a simulated day. */
  static List<GuestBatch> batches(List<Cohort> cohorts) {
    int lots = cohorts.stream().mapToInt(Cohort::lotCount).sum();
    int partsPerLot = (LEAST_BATCHES + lots - 1) / lots;
    return cohorts.stream().flatMap(cohort -> cohort.batches(partsPerLot).stream()).toList();
  }

  /**
   * An even ladder of factors in random order. Every attraction gets the same ladder, so that the
   * luck of the draw makes none more popular than the group finds it.
   */
  private double[] tasteFactors(Random random) {
    List<Integer> rungs = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(rungs, random);
    return rungs.stream()
        .mapToDouble(rung -> 1 + group.tasteSpread() * ((2 * rung + 1.0) / count - 1))
        .toArray();
  }

  private List<Cohort> split(int firstNumber) {
    double minutes = arrivalOf(count) - arrivalOf(0);
    int slices = (int) Math.min(count, Math.max(1, Math.ceil(minutes / SLICE_MINUTES)));
    List<Cohort> cohorts = new ArrayList<>();
    Day usual = Day.of(group.problemIn(problem, group.arrivals().from()));
    for (int slice = 0; slice < slices; slice++) {
      int first = slice * count / slices;
      int end = (slice + 1) * count / slices;
      double from = arrivalOf(first);
      double to = arrivalOf(end);
      Problem middle = group.problemIn(problem, new ParkTime((from + to) / 2).toLocalTime());
      for (int index = first; index < end; index++) {
        int parties = partiesBefore(index + 1) - partiesBefore(index);
        double phase = (index - first + 0.5) / (end - first);
        cohorts.add(
            new Cohort(
                firstNumber + index,
                group.name(),
                parties,
                new Span(from, to),
                phase,
                usual.alike(withTastes(middle, index))));
      }
    }
    return cohorts;
  }

  private int partiesBefore(int cohort) {
    return (int) ((long) group.parties() * cohort / count);
  }

  /** When all the parties of earlier cohorts would be in, if the group came in cohort order. */
  private double arrivalOf(int cohort) {
    return Span.of(group.arrivals()).at((double) partiesBefore(cohort) / group.parties());
  }

  private Problem withTastes(Problem plain, int cohort) {
    Map<String, Wish> wishes = new LinkedHashMap<>();
    for (Attraction attraction : plain.park().attractions()) {
      Wish wish = plain.party().wish(attraction.id());
      double usual = Objects.requireNonNullElse(wish.satisfaction(), attraction.satisfaction());
      double factor = Objects.requireNonNull(tastes.get(attraction.id()))[cohort];
      double own = Math.min(Limits.NUMBER, usual * factor);
      wishes.put(attraction.id(), wish.toBuilder().satisfaction(own).build());
    }
    return plain.withParty(plain.party().toBuilder().wishes(wishes).build());
  }
}
