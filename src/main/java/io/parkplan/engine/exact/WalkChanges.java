package io.parkplan.engine.exact;

import io.parkplan.model.ParkTime;
import io.parkplan.model.Speed;
import io.parkplan.model.Wait;
import io.parkplan.model.Walking;
import io.parkplan.model.WalkingPath;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The moments at which walks, on any leg, start or stop depending on the clock. */
final class WalkChanges {
  /** The beginning of each stretch of change, by its end. A step in speed has no length. */
  private final NavigableMap<Double, Double> changes = new TreeMap<>();

  private final double dayEnds;
  private double lastQuickening = Double.NEGATIVE_INFINITY;

  WalkChanges(Day day) {
    dayEnds = day.timing().leave() + Timing.TOLERANCE;
    Walking walking = day.problem().park().walking();
    add(walking.speeds());
    walking.profiles().values().forEach(this::add);
    for (WalkingPath path : walking.paths()) {
      if (path.minutes() instanceof Wait.Curve curve) {
        add(curve);
      }
    }
  }

  private void add(List<Speed> speeds) {
    for (int i = 1; i < speeds.size(); i++) {
      double time = ParkTime.minutesOf(speeds.get(i).from());
      add(time, time, speeds.get(i).metresPerMinute() - speeds.get(i - 1).metresPerMinute());
    }
  }

  private void add(Wait.Curve curve) {
    for (int i = 1; i < curve.points().size(); i++) {
      Wait.Point before = curve.points().get(i - 1);
      Wait.Point after = curve.points().get(i);
      add(
          ParkTime.minutesOf(before.at()),
          ParkTime.minutesOf(after.at()),
          before.minutes() - after.minutes());
    }
  }

  /** What begins after the day is over bears only on walks that end too late anyway. */
  private void add(double from, double to, double quickening) {
    if (quickening != 0 && from < dayEnds) {
      changes.merge(to, from, Math::min);
      lastQuickening = quickening > 0 ? Math.max(lastQuickening, to) : lastQuickening;
    }
  }

  /** Until when nothing changes after a time; positive infinity if nothing ever does. */
  double steadyUntil(double time) {
    return changes.tailMap(time, false).values().stream()
        .mapToDouble(from -> from)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The time from which every leg takes the same minutes, whenever it is begun. */
  double last() {
    return changes.isEmpty() ? Double.NEGATIVE_INFINITY : changes.lastKey();
  }

  /** The time from which nobody walks for less time by setting off later. */
  double lastQuickening() {
    return lastQuickening;
  }
}
