package io.parkplan.engine.exact;

import io.parkplan.model.ParkTime;
import io.parkplan.model.Speed;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.List;
import java.util.stream.DoubleStream;

/** The moments at which the walking speed changes. */
final class SpeedChanges {
  private final double[] times;
  private final double lastRise;

  SpeedChanges(Day day) {
    List<Speed> speeds = day.problem().park().walking().speeds();
    DoubleStream.Builder changes = DoubleStream.builder();
    double rise = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < speeds.size(); i++) {
      double time = ParkTime.minutesOf(speeds.get(i).from());
      double change = speeds.get(i).metresPerMinute() - speeds.get(i - 1).metresPerMinute();
      if (change != 0 && time < day.timing().leave() + Timing.TOLERANCE) {
        changes.add(time);
        rise = change > 0 ? time : rise;
      }
    }
    times = changes.build().toArray();
    lastRise = rise;
  }

  /** The first change after a time; positive infinity if there is none. */
  double next(double time) {
    for (double change : times) {
      if (change > time) {
        return change;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** The time from which the speed stays as it is. */
  double last() {
    return times.length == 0 ? Double.NEGATIVE_INFINITY : times[times.length - 1];
  }

  /** The time from which nobody walks faster by setting off later. */
  double lastRise() {
    return lastRise;
  }
}
