package io.parkplan.io.importer.facts;

import io.parkplan.io.importer.input.Numbers;
import io.parkplan.model.Internal;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Wait;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * Bends a known day of waits through the wait that is posted now. The surprise fades, and the rest
 * of the day stays as it was.
 *
 * @param fadeMinutes how long it takes until the known waits hold again
 */
@Internal
public record LiveCorrection(double fadeMinutes) {
  /** The correction that the importers apply. */
  public static final LiveCorrection DEFAULT = new LiveCorrection(180);

  private static final double LEAD_IN_MINUTES = 15;
  private static final double STEP_MINUTES = 60;

  /** The known waits, corrected from {@code now} on. */
  public Wait apply(Wait known, ParkTime now, double posted) {
    double start = Math.floor(now.minutes());
    double surprise = posted - known.minutesAt(new ParkTime(start));
    if (surprise == 0) {
      return known;
    }
    SortedMap<Double, Wait.Point> points = new TreeMap<>();
    if (known instanceof Wait.Curve curve) {
      curve.points().forEach(point -> points.put(ParkTime.minutesOf(point.at()), point));
    }
    double end = start + Math.rint(fadeMinutes);
    Set<Double> times = new TreeSet<>(points.subMap(start, end).keySet());
    times.addAll(List.of(start - LEAD_IN_MINUTES, end));
    DoubleStream.iterate(start, time -> time < end, time -> time + STEP_MINUTES)
        .forEach(times::add);
    points.subMap(start - LEAD_IN_MINUTES, start).clear();
    for (double time : times) {
      if (time >= WaitSlots.FIRST_MINUTE && time <= WaitSlots.LAST_MINUTE) {
        double share = time < start ? 0 : (end - time) / (end - start);
        double wait = Math.max(0, known.minutesAt(new ParkTime(time)) + share * surprise);
        points.put(time, new Wait.Point(new ParkTime(time).toLocalTime(), Numbers.round(wait, 1)));
      }
    }
    return new Wait.Curve(List.copyOf(points.values()));
  }
}
