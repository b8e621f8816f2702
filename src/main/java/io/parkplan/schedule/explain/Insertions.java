package io.parkplan.schedule.explain;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.Timing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Finds the best place in a route for one more attraction.
 *
 * <p>Every place is first judged by its effect on the next stop alone, against that stop's latest
 * arrival. That tells exactly whether it fits. The places are then walked to the end, best first;
 * only where a route has hundreds of stops are the unpromising ones left out.
 */
final class Insertions {
  private static final int STEPS_FOR_ALL_ATTRACTIONS = 4_000_000;
  private static final int FEWEST_PLACES = 2;

  /**
   * A stop put before the one at {@code position}.
   *
   * @param missesWindow whether a later stop can then no longer be joined
   * @param minutesShort the most by which a later stop or the exit is missed; 0 if it fits
   * @param gain what it adds to fitness
   */
  record Insertion(int stop, int position, boolean missesWindow, double minutesShort, double gain) {
    boolean fits() {
      return !missesWindow && minutesShort == 0;
    }
  }

  private static final Comparator<Insertion> BEST_FIRST =
      Comparator.comparing(Insertion::missesWindow)
          .thenComparingDouble(Insertion::minutesShort)
          .thenComparingDouble(insertion -> -insertion.gain());

  private final Day day;
  private final DayItems items;
  private final TimedRoute route;
  private final List<TimedStop> visits;
  private final Evaluator walk;
  private final double[] earliestJoins;
  private final double[] latestArrivals;
  private final double[] fitnessAfter;
  private final int placesWalked;

  Insertions(Day day, TimedRoute route) {
    this.day = day;
    this.route = route;
    items = new DayItems(day);
    visits = route.visits();
    walk = new Evaluator(day);
    earliestJoins = visits.stream().mapToDouble(each -> day.earliestJoin(each.stop())).toArray();
    latestArrivals = route.latestArrivals(false);
    fitnessAfter = new double[visits.size() + 1];
    for (int position = 0; position < visits.size(); position++) {
      step(position);
      fitnessAfter[position] = walk.fitnessSoFar();
    }
    fitnessAfter[visits.size()] = walk.fitness();
    placesWalked =
        Math.max(
            FEWEST_PLACES, STEPS_FOR_ALL_ATTRACTIONS / (day.itemCount() + 1) / (visits.size() + 1));
  }

  /** The best place and line; empty if the item cannot be joined anywhere in the route. */
  Optional<Insertion> best(int item) {
    List<Insertion> estimates = new ArrayList<>();
    for (int stop : items.lines(item)) {
      if (day.price(stop) > 0 && !day.affords(route.spent() + day.price(stop))) {
        continue;
      }
      walk.clear();
      for (int position = 0; position <= visits.size(); position++) {
        if (walk.visit(stop) == 0) {
          estimates.add(estimate(stop, position));
        }
        while (walk.size() > position) {
          walk.undo();
        }
        if (position < visits.size()) {
          step(position);
        }
      }
    }
    return estimates.stream()
        .sorted(BEST_FIRST)
        .limit(placesWalked)
        .map(this::walkToTheEnd)
        .min(BEST_FIRST);
  }

  /** Goes on to the next stop with a spot of its own: from there on, only the time differs. */
  private Insertion estimate(int stop, int position) {
    boolean missed = false;
    for (int next = position; next < visits.size(); next++) {
      missed |= step(next);
      if (day.timing().entry(visits.get(next).number()) != Timing.ANYWHERE) {
        return new Insertion(
            stop,
            position,
            missed,
            overrun(walk.arrival(), next),
            walk.fitnessSoFar() - fitnessAfter[next]);
      }
    }
    return new Insertion(
        stop, position, missed, walk.lateMinutes(), walk.fitness() - fitnessAfter[visits.size()]);
  }

  private double overrun(double arrival, int position) {
    double overrun = arrival - latestArrivals[position];
    return overrun > Timing.TOLERANCE ? overrun : 0;
  }

  private Insertion walkToTheEnd(Insertion estimate) {
    int position = estimate.position();
    walk.clear();
    for (int before = 0; before < position; before++) {
      step(before);
    }
    walk.visit(estimate.stop());
    boolean missed = false;
    double late = 0;
    for (int next = position; next < visits.size(); next++) {
      if (step(next)) {
        missed = true;
        late = Math.max(late, walk.arrival() - items.lastJoin(visits.get(next).number()));
      }
    }
    return new Insertion(
        estimate.stop(),
        position,
        missed,
        Math.max(late, walk.lateMinutes()),
        walk.fitness() - fitnessAfter[visits.size()]);
  }

  /** Makes one of the route's own stops, and tells whether it is now missed but was not before. */
  private boolean step(int position) {
    TimedStop visit = visits.get(position);
    int faults = walk.visit(visit.number(), earliestJoins[position]);
    return (faults & ~visit.faults() & Evaluator.TOO_LATE) != 0;
  }
}
