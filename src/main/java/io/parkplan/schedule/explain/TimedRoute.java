package io.parkplan.schedule.explain;

import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Plan;
import io.parkplan.model.Plan.Likely;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import io.parkplan.schedule.Step;
import io.parkplan.schedule.Timing;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A route that has been walked, with the times of every stop kept. */
final class TimedRoute {
  private final Day day;
  private final DayItems items;
  private final Evaluator walk;
  private final List<TimedStop> visits = new ArrayList<>();

  /**
   * Walks the route.
   *
   * @throws InvalidInputException if it has stops that the day has not
   */
  TimedRoute(Day day, List<Stop> route) {
    this.day = day;
    items = new DayItems(day);
    walk = new Evaluator(day);
    int[] numbers = day.numbersOf(route);
    for (int position = 0; position < numbers.length; position++) {
      Stop stop = route.get(position);
      int number = numbers[position];
      visit(stop, number);
    }
  }

  private void visit(Stop stop, int number) {
    int earlier = walk.visits(day.item(number));
    int from = walk.spot();
    double setOff = walk.departure();
    int faults = walk.visit(number, day.earliestJoin(stop));
    visits.add(
        new TimedStop(
            stop,
            number,
            earlier,
            from,
            setOff,
            walk.arrival(),
            walk.join(),
            walk.start(),
            walk.departure(),
            faults));
  }

  List<TimedStop> visits() {
    return visits;
  }

  /** This route with one more stop. */
  TimedRoute with(int position, int stop) {
    List<Stop> stops = new ArrayList<>(visits.stream().map(TimedStop::stop).toList());
    stops.add(position, day.stop(stop));
    return new TimedRoute(day, stops);
  }

  boolean visitsItem(int item) {
    return walk.visits(item) > 0;
  }

  boolean makesStop(int stop) {
    return visits.stream().anyMatch(visit -> visit.number() == stop);
  }

  RouteScore score() {
    return walk.score();
  }

  double exit() {
    return walk.exit();
  }

  double lateMinutes() {
    return walk.lateMinutes();
  }

  double spent() {
    return walk.spent();
  }

  Plan.Totals totals() {
    return totals(null);
  }

  Plan.Totals totals(@Nullable Likely likelyExit) {
    int attractions = 0;
    double satisfaction = 0;
    double walking = walk.exit() - walk.departure();
    double queueing = 0;
    double free = 0;
    for (TimedStop visit : visits) {
      int item = day.item(visit.number());
      attractions += day.isFirstVisit(item, visit.earlierVisits()) ? 1 : 0;
      satisfaction += day.worth(item, visit.earlierVisits());
      walking += visit.arrival() - visit.setOff();
      free += visit.join() - visit.arrival();
      queueing += visit.start() - visit.join();
    }
    return new Plan.Totals(
        attractions,
        satisfaction,
        walking,
        queueing,
        free,
        spent(),
        new ParkTime(exit()),
        likelyExit);
  }

  /**
   * The last arrival at each stop, and then at the exit, from which the rest of the route is still
   * on time. It is negative infinity up to a stop that is missed anyway.
   *
   * @param samePerformances whether a show must not slip to a later performance
   */
  double[] latestArrivals(boolean samePerformances) {
    Timing timing = day.timing();
    double[] latest = new double[visits.size() + 1];
    latest[visits.size()] = timing.leave();
    int after = walk.spot();
    int next = timing.exitSpot();
    for (int position = visits.size() - 1; position >= 0; position--) {
      TimedStop visit = visits.get(position);
      latest[position] =
          visit.has(Evaluator.TOO_LATE)
              ? Double.NEGATIVE_INFINITY
              : Step.latestArrival(timing, visit.number(), after, next, latest[position + 1]);
      if (samePerformances && items.isShow(day.item(visit.number()))) {
        latest[position] = Math.min(latest[position], visit.join());
      }
      after = visit.fromSpot();
      next = timing.entry(visit.number());
    }
    return latest;
  }
}
