package io.parkplan.engine.timefold.model;

import io.parkplan.schedule.Timing;

/**
 * The time-dependent shadow variable of a visit. Moments are minutes since midnight, as {@link
 * io.parkplan.model.ParkTime#minutes()} gives them.
 *
 * @param walkMinutes the walk from the stop before
 * @param arrival when the party gets there
 * @param join when it joins the line, after any free time
 * @param start when the ride, show or break starts
 * @param departure when the party walks on
 * @param spot where it stands then, as {@link Timing} numbers spots
 * @param tooLate whether the line had shut, so that the times are as if it had not
 */
public record VisitTimes(
    double walkMinutes,
    double arrival,
    double join,
    double start,
    double departure,
    int spot,
    boolean tooLate) {

  static VisitTimes after(Timing timing, int spot, double time, int stop) {
    double arrival = timing.walk(time, timing.metres(spot, timing.entry(stop)));
    double allowed = timing.join(stop, arrival);
    boolean tooLate = allowed == Double.POSITIVE_INFINITY;
    double join = tooLate ? arrival : allowed;
    double start = timing.start(stop, join);
    return new VisitTimes(
        arrival - time,
        arrival,
        join,
        start,
        start + timing.minutes(stop),
        timing.spotAfter(stop, spot),
        tooLate);
  }

  /** The time in the line. */
  public double queueMinutes() {
    return start - join;
  }
}
