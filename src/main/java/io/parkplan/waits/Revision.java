package io.parkplan.waits;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.signs.History;
import io.parkplan.model.signs.Observation;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A problem whose waits and hours follow from its signs, its forecast and its party's factor on
 * signs. A planner does this itself; call it to see the result, or to give it to a solver of your
 * own.
 *
 * @param problem has no signs left, so revising it again changes nothing
 * @param warnings the signs that were ignored or are stale
 */
public record Revision(Problem problem, List<String> warnings) {
  private static final double STALE_MINUTES = 75;

  /** Copies the warnings. */
  public Revision {
    warnings = List.copyOf(warnings);
  }

  /** Revises the day from the party's {@code arrive} on. */
  public static Revision of(Problem problem) {
    Park park = problem.park();
    History history = park.history();
    Party party = problem.party();
    if (problem.observed().isEmpty() && history == null && party.signFactor() == 1) {
      return new Revision(problem, List.of());
    }
    List<String> warnings = new ArrayList<>();
    double now = ParkTime.minutesOf(problem.arrive());
    Map<String, RideSigns> signs = signs(problem, now, warnings);
    if (history != null) {
      park = withoutExpectedShut(problem, history, signs, warnings);
      if (party.date() != null && !party.date().equals(history.date())) {
        warnings.add(
            "the forecast is for " + history.date() + ", and the party comes on " + party.date());
      }
    }
    if (!signs.isEmpty()) {
      park = revised(park, signs, now, ParkTime.minutesOf(problem.leave()), lastJoins(problem));
    }
    Park.Builder today =
        park.withEach(ride -> ride.withQueuesTimes(party.signFactor())).toBuilder();
    if (history != null) {
      today.history(
          new History(
              history.date(),
              history.from(),
              history.stepMinutes(),
              List.of(),
              Map.of(),
              List.of(),
              history.spread(),
              history.extensions()));
    }
    return new Revision(
        new Problem(
            today.build(),
            party.toBuilder().signFactor(1).build(),
            problem.objective(),
            problem.extensions()),
        warnings);
  }

  private static Map<String, RideSigns> signs(Problem problem, double now, List<String> warnings) {
    Set<String> closed =
        problem.park().attractions().stream()
            .filter(Attraction::closed)
            .map(Attraction::id)
            .collect(Collectors.toSet());
    Set<String> ignored = new LinkedHashSet<>();
    Map<String, RideSigns> signs = new LinkedHashMap<>();
    long later = 0;
    for (Observation entry : problem.observed()) {
      double minute = ParkTime.minutesOf(entry.at());
      if (minute > now + 1e-7) {
        later++;
        continue;
      }
      entry
          .waits()
          .forEach(
              (id, sign) -> {
                if (closed.contains(id)) {
                  ignored.add(id);
                } else {
                  signs.computeIfAbsent(id, key -> new RideSigns()).add(minute, sign);
                }
              });
    }
    if (later > 0) {
      warnings.add(
          later
              + (later == 1 ? " entry of observed is" : " entries of observed are")
              + " ignored, being after the party sets off at "
              + new ParkTime(now).toShortString()
              + "; plan from a later time to use later signs");
    }
    Remarks.add(warnings, "closed in the park, so their signs are ignored", ignored);
    Remarks.add(
        warnings,
        "the last sign is stale, over "
            + (int) STALE_MINUTES
            + " minutes old, and counts for little",
        signs.entrySet().stream()
            .filter(ride -> ride.getValue().postedAt() < now - STALE_MINUTES)
            .map(Map.Entry::getKey)
            .toList());
    return signs;
  }

  /** A ride that the party insists on, or has booked, has the benefit of the doubt. */
  private static Park withoutExpectedShut(
      Problem problem, History history, Map<String, RideSigns> signs, List<String> warnings) {
    Party party = problem.party();
    Set<String> shut = new LinkedHashSet<>(history.expectedShut());
    shut.removeIf(
        id ->
            signs.containsKey(id)
                || problem.park().attraction(id).filter(ride -> !ride.closed()).isEmpty());
    List<String> wanted =
        shut.stream()
            .filter(
                id ->
                    party.wish(id).mustDo()
                        || party.booked().stream()
                            .anyMatch(booking -> booking.attraction().equals(id)))
            .toList();
    wanted.forEach(shut::remove);
    Remarks.add(warnings, Remarks.EXPECTED_SHUT, shut);
    Remarks.add(warnings, "shut on many recent days; check that it runs", wanted);
    return problem
        .park()
        .withEach(ride -> shut.contains(ride.id()) ? ride.toBuilder().closed(true).build() : ride);
  }

  private static Park revised(
      Park park, Map<String, RideSigns> signs, double now, double leave, double[] lastJoins) {
    History history =
        park.history() == null || park.history().waits().isEmpty() ? null : park.history();
    Slots slots =
        history == null ? Slots.over(park, WaitForecast.STEP_MINUTES) : PastRide.slots(history);
    Map<String, PastRide> pasts = history == null ? Map.of() : PastRide.allOf(park, history);
    List<RevisedRide> rides =
        park.attractions().stream()
            .map(
                ride ->
                    new RevisedRide(
                        park, slots, ride, pasts.get(ride.id()), signs.get(ride.id()), now, leave))
            .toList();
    Surprises surprises =
        new Surprises(slots, history, rides.stream().map(RevisedRide::seen).toList());
    return park.toBuilder()
        .attractions(
            IntStream.range(0, rides.size())
                .mapToObj(ride -> rides.get(ride).revised(surprises, lastJoins[ride]))
                .toList())
        .build();
  }

  /**
   * A train or a ferry may turn out shut or full. So a party that can still walk out in time joins
   * one only while it could walk out from there too.
   */
  private static double[] lastJoins(Problem problem) {
    List<Attraction> rides = problem.park().attractions();
    double[] last = new double[rides.size()];
    Arrays.fill(last, Double.POSITIVE_INFINITY);
    if (rides.stream().anyMatch(ride -> ride.endsAt() != null)) {
      Timing timing = Day.of(problem).timing();
      for (int ride = 0;
          ride < last.length
              && timing.exit(timing.startSpot(), timing.arrive())
                  <= timing.leave() + Timing.TOLERANCE;
          ride++) {
        if (rides.get(ride).endsAt() != null) {
          last[ride] =
              Math.floor(
                  timing.latestDeparture(timing.entry(ride), timing.exitSpot(), timing.leave()));
        }
      }
    }
    return last;
  }
}
