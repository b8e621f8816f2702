package io.parkplan.schedule.explain;

import io.parkplan.model.ParkTime;
import io.parkplan.model.Plan.Likely;
import io.parkplan.model.Via;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.QueueSpread;
import io.parkplan.schedule.Step;
import io.parkplan.schedule.Timing;
import org.jspecify.annotations.Nullable;

/** When a route's stops start on a quick day and on a slow one: each is one day in ten. */
final class LikelyTimes {
  private static final double DEVIATIONS = QueueSpread.deviations(0.9);

  private final Day day;
  private final TimedRoute route;
  private final double[] quick;
  private final double[] slow;

  LikelyTimes(Day day, TimedRoute route) {
    this.day = day;
    this.route = route;
    quick = times(-DEVIATIONS);
    slow = times(DEVIATIONS);
  }

  @Nullable Likely start(int position) {
    return range(position, route.visits().get(position).start());
  }

  @Nullable Likely exit() {
    return range(route.visits().size(), route.exit());
  }

  private @Nullable Likely range(int position, double expected) {
    double from = Math.min(expected, quick[position]);
    double to = Math.max(expected, slow[position]);
    return to - from < 1
        ? null
        : new Likely(new ParkTime(Math.floor(from)), new ParkTime(Math.ceil(to)));
  }

  /** Each stop's start, and then the exit. A stop that is missed costs only the walk to it. */
  private double[] times(double deviations) {
    Timing timing = day.timing();
    DayItems items = new DayItems(day);
    QueueSpread spread = new QueueSpread(day.problem().park());
    Step step = new Step(timing);
    double[] times = new double[route.visits().size() + 1];
    int spot = timing.startSpot();
    double now = timing.arrive();
    int position = 0;
    for (TimedStop visit : route.visits()) {
      int stop = visit.number();
      boolean joined = step.approach(spot, now, stop, day.earliestJoin(visit.stop()));
      boolean posted =
          (day.via(stop) == Via.STANDBY || day.via(stop) == Via.SINGLE)
              && !items.isShow(day.item(stop));
      double extra = posted ? deviations * spread.add(visit.start() - visit.join()) : 0;
      boolean made = joined || day.isBreak(stop) || visit.has(Evaluator.TOO_LATE);
      step.boardAt(made ? Math.max(step.join(), step.postedStart() + extra) : step.join());
      times[position++] = made ? step.start() : timing.start(stop, items.lastJoin(stop));
      spot = made ? step.spot() : timing.entry(stop);
      now = made ? step.departure() : step.join();
    }
    times[position] = timing.exit(spot, now);
    return times;
  }
}
