package io.parkplan.engine.timefold.model;

import io.parkplan.schedule.Step;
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

  static VisitTimes after(Timing timing, int spot, double time, int stop, double notBefore) {
    Step step = new Step(timing);
    boolean joined = step.take(spot, time, stop, notBefore);
    return new VisitTimes(
        step.walkMinutes(),
        step.arrival(),
        step.join(),
        step.start(),
        step.departure(),
        step.spot(),
        !joined);
  }

  /** The time in the line. */
  public double queueMinutes() {
    return start - join;
  }
}
