package io.parkplan.testing;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import io.parkplan.engine.timefold.model.ExtraConstraints;
import io.parkplan.engine.timefold.model.Itinerary;
import io.parkplan.engine.timefold.model.Scores;
import io.parkplan.engine.timefold.model.Visit;
import io.parkplan.io.RandomParks;
import io.parkplan.model.Attraction;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Wish;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Rules of the kinds that hosts write. Each is said twice: as a constraint, and as plain Java for
 * brute force to judge by.
 */
public enum SampleRule {
  NO_WET_NEIGHBOURS(
      f -> f.forEach(Visit.class).filter(v -> v.hasTag("wet") && has(v.next(), "wet")),
      r -> r.count(i -> r.has(i, "wet") && r.has(i + 1, "wet"))),
  NO_WET_TWO_APART(
      f ->
          f.forEach(Visit.class)
              .filter(v -> v.hasTag("wet") && v.next() != null && has(v.next().next(), "wet")),
      r -> r.count(i -> r.has(i, "wet") && r.has(i + 2, "wet"))),
  AT_MOST_TWO_WET(
      f ->
          f.forEach(Visit.class)
              .filter(v -> v.hasTag("wet"))
              .groupBy(ConstraintCollectors.count())
              .filter(count -> count > 2),
      r -> r.count(i -> r.has(i, "wet")) > 2 ? 1 : 0),
  AT_LEAST_TWO_DULL(
      f ->
          f.forEach(Itinerary.class)
              .filter(day -> day.visits().stream().filter(v -> v.hasTag("dull")).count() < 2),
      r -> r.count(i -> r.has(i, "dull")) < 2 ? 1 : 0),
  FITTING_STRAIGHT_BEFORE(
      f -> f.forEach(Visit.class).filter(v -> v.hasTag("harness") && !has(v.previous(), "fitting")),
      r -> r.count(i -> r.has(i, "harness") && !r.has(i - 1, "fitting"))),
  FITTING_SOME_TIME_BEFORE(
      f ->
          f.forEach(Visit.class)
              .filter(v -> v.hasTag("harness"))
              .ifNotExists(
                  Visit.class,
                  Joiners.filtering(
                      (v, other) ->
                          other.hasTag("fitting") && other.times().start() < v.times().start())),
      r ->
          r.count(
              i ->
                  r.has(i, "harness")
                      && IntStream.range(0, i).noneMatch(j -> r.has(j, "fitting")))),
  WET_ONLY_IN_A_SHIFT(
      f ->
          f.forEach(Visit.class)
              .filter(v -> v.hasTag("wet"))
              .ifNotExists(
                  Shift.class, Joiners.filtering((v, shift) -> shift.covers(v.times().start()))),
      r -> r.count(i -> r.has(i, "wet") && !shift().covers(r.starts.get(i))));

  /** A fact of the host's: when the lifeguards are there. */
  public record Shift(double from, double to) {
    boolean covers(double time) {
      return time >= from && time <= to;
    }
  }

  public static final List<HardMediumSoftLongScore> WEIGHTS =
      List.of(
          HardMediumSoftLongScore.ONE_HARD, HardMediumSoftLongScore.ONE_MEDIUM, Scores.fitness(4));

  private final Function<ConstraintFactory, UniConstraintStream<?>> matches;
  private final ToIntFunction<Walked> breaches;

  SampleRule(
      Function<ConstraintFactory, UniConstraintStream<?>> matches, ToIntFunction<Walked> breaches) {
    this.matches = matches;
    this.breaches = breaches;
  }

  private record Walked(List<Attraction> rides, List<Double> starts) {
    boolean has(int index, String tag) {
      return index >= 0 && index < rides.size() && rides.get(index).tags().contains(tag);
    }

    int count(IntPredicate test) {
      return (int) IntStream.range(0, rides.size()).filter(test).count();
    }
  }

  public static Shift shift() {
    return new Shift(10 * 60, 11.5 * 60);
  }

  private static boolean has(Visit visit, String tag) {
    return visit != null && visit.hasTag(tag);
  }

  public ExtraConstraints weighing(HardMediumSoftLongScore weight) {
    return factory -> List.of(matches.apply(factory).penalize(weight).asConstraint(name()));
  }

  /**
   * A random park for these rules. The wet rides are its best third. The harness ride is its very
   * best, and for even seeds a must-do; the fitting and the dull rides are worth nothing.
   */
  public static Problem problem(int attractions, int seed) {
    Problem plain = RandomParks.generate(attractions, seed, seed % 3 == 0);
    List<Attraction> rides =
        plain.park().attractions().stream()
            .sorted(Comparator.comparingDouble(Attraction::satisfaction).reversed())
            .collect(Collectors.toList());
    for (int rank = 0; rank < attractions; rank++) {
      int fromLast = attractions - 1 - rank;
      String tag =
          rank == 0
              ? "harness"
              : fromLast == 0
                  ? "fitting"
                  : fromLast < 3 ? "dull" : rank <= 1 + attractions / 3 ? "wet" : "";
      Attraction ride = rides.get(rank);
      rides.set(
          rank,
          ride.toBuilder()
              .tags(List.of(tag))
              .satisfaction(fromLast < 3 ? 0 : rank == 0 ? 2 : ride.satisfaction())
              .build());
    }
    Party party =
        Party.builder()
            .leave(LocalTime.of(attractions < 10 ? 15 : 17, 0))
            .wish(rides.get(0).id(), Wish.builder().mustDo(seed % 2 == 0).build())
            .build();
    return Problem.of(plain.park().toBuilder().attractions(rides).build(), party);
  }

  /** A plan's score with this rule, by plain Java alone. */
  public RouteScore score(Problem problem, List<Stop> route, HardMediumSoftLongScore weight) {
    Day day = Day.of(problem);
    Evaluator walk = new Evaluator(day);
    Walked walked = new Walked(new ArrayList<>(), new ArrayList<>());
    route.forEach(stop -> visit(day, walk, walked, day.indexOf(stop)));
    return score(walk, walked, weight);
  }

  private RouteScore score(Evaluator walk, Walked walked, HardMediumSoftLongScore weight) {
    RouteScore own = walk.score();
    int count = breaches.applyAsInt(walked);
    return new RouteScore(
        own.excess() + count * weight.hardScore(),
        own.missing() + count * (int) weight.mediumScore(),
        own.fitness() - count * weight.softScore() / 1e6);
  }

  private static int visit(Day day, Evaluator walk, Walked walked, int stop) {
    int faults = walk.visit(stop);
    walked.rides.add(day.problem().park().attractions().get(day.item(stop)));
    walked.starts.add(walk.start());
    return faults;
  }

  /** The best score with this rule, found by trying every route that keeps the built-in rules. */
  public RouteScore bruteForce(Problem problem, HardMediumSoftLongScore weight) {
    Day day = Day.of(problem);
    return best(day, new Evaluator(day), new Walked(new ArrayList<>(), new ArrayList<>()), weight);
  }

  private RouteScore best(Day day, Evaluator walk, Walked walked, HardMediumSoftLongScore weight) {
    RouteScore best = score(walk, walked, weight);
    for (int stop = 0; stop < day.itemCount(); stop++) {
      if (visit(day, walk, walked, stop) == 0 && walk.lateMinutes() == 0) {
        best = Collections.max(List.of(best, best(day, walk, walked, weight)));
      }
      walk.undo();
      walked.rides.remove(walk.size());
      walked.starts.remove(walk.size());
    }
    return best;
  }

  /** How far a score falls short, in percent; 100 if it keeps fewer rules or requirements. */
  public static double gapPercent(RouteScore found, RouteScore best) {
    boolean keepsAsMuch = found.excess() == best.excess() && found.missing() == best.missing();
    return keepsAsMuch ? 100 * (best.fitness() - found.fitness()) / Math.abs(best.fitness()) : 100;
  }
}
