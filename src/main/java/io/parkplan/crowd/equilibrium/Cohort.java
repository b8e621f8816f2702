package io.parkplan.crowd.equilibrium;

import io.parkplan.crowd.CohortPlan;
import io.parkplan.crowd.simulation.CohortRoute;
import io.parkplan.crowd.simulation.GuestBatch;
import io.parkplan.crowd.simulation.Span;
import io.parkplan.model.Park;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.explain.Timetable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Parties of one group that share their tastes and arrive close together. They come in lots, and
 * each lot follows one itinerary, so that part of a cohort can change plan while the rest stays.
 */
final class Cohort {
  private static final int MOST_LOTS = 16;
  private static final int MOST_PLANS = 10;

  private final int number;
  private final String group;
  private final int parties;
  private final Span arrivals;
  private final double phase;
  private final Problem problem;
  private final Day given;
  private final CohortRoute[] lots;
  private final Deque<CohortRoute> recent = new ArrayDeque<>();

  /**
   * Makes a cohort that has no plan yet.
   *
   * @param phase from 0 to 1; staggers its arrivals against those of others in the same window
   * @param given the day of a party in the middle of the window
   */
  Cohort(int number, String group, int parties, Span arrivals, double phase, Day given) {
    this.number = number;
    this.group = group;
    this.parties = parties;
    this.arrivals = arrivals;
    this.phase = phase;
    this.given = given;
    problem = given.problem();
    lots = new CohortRoute[Math.min(parties, MOST_LOTS)];
    startWith(CohortRoute.EMPTY);
  }

  int number() {
    return number;
  }

  /** Puts every party on one itinerary, and forgets all others. */
  void startWith(CohortRoute itinerary) {
    Arrays.fill(lots, itinerary);
    recent.clear();
    recent.add(itinerary);
  }

  /** Keeps a new plan, in place of the oldest if there are many. */
  void remember(CohortRoute itinerary) {
    recent.removeIf(itinerary::hasRouteOf);
    recent.addFirst(itinerary);
    if (recent.size() > MOST_PLANS) {
      recent.removeLast();
    }
  }

  /** Its recent plans as they turn out on one of its days, the newest first. */
  List<RouteChoice> optionsOn(Day day) {
    return recent.stream().map(each -> RouteChoice.of(day, each.route())).toList();
  }

  /** The fitness of its mean party, with the waits of this park. */
  double meanFitnessIn(Park park) {
    Day day = dayIn(park);
    return IntStream.range(0, lots.length)
        .mapToDouble(
            lot ->
                RouteChoice.of(day, lots[lot].route()).score().fitness() * parties(lot) / parties)
        .sum();
  }

  /** The cohort's day, with the waits of this park. */
  Day dayIn(Park park) {
    return given.alike(problem.withPark(park));
  }

  int lotCount() {
    return lots.length;
  }

  void follow(int lot, CohortRoute itinerary) {
    lots[lot] = itinerary;
  }

  private int parties(int lot) {
    return (int) (parties * (lot + 1L) / lots.length - (long) parties * lot / lots.length);
  }

  double guests(int lot) {
    return (double) parties(lot) * problem.party().size();
  }

  /** Each lot in so many equal parts, which arrive evenly over the window. */
  List<GuestBatch> batches(int partsPerLot) {
    List<GuestBatch> batches = new ArrayList<>();
    int parts = partsPerLot * lots.length;
    for (int part = 0; part < parts; part++) {
      int lot = part % lots.length;
      double arrives = arrivals.at((part + phase) / parts);
      batches.add(new GuestBatch(given, lots[lot], guests(lot) / partsPerLot, arrives));
    }
    return batches;
  }

  double guests() {
    return (double) parties * problem.party().size();
  }

  /** The routes that its parties take on that day, the most popular first. */
  List<CohortPlan> plans(Park posted) {
    Day day = dayIn(posted);
    Map<List<Stop>, Integer> followers = new LinkedHashMap<>();
    for (int lot = 0; lot < lots.length; lot++) {
      int[] route = CohortRoute.of(day, lots[lot].route()).route();
      followers.merge(
          Arrays.stream(route).mapToObj(day::stop).toList(), parties(lot), Integer::sum);
    }
    return followers.entrySet().stream()
        .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
        .map(
            each ->
                new CohortPlan(
                    number,
                    group,
                    each.getValue(),
                    arrivals.toWindow(),
                    Timetable.of(day, each.getKey(), List.of())))
        .toList();
  }
}
