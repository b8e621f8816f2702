package io.parkplan.model;

import org.jspecify.annotations.Nullable;

/**
 * One stop of a plan. The party walks, has free time, queues, and then rides or rests.
 *
 * @param id the attraction or break
 * @param name what guests call it
 * @param kind whether it is a ride, a show or a break
 * @param via the line that is joined
 * @param walkMinutes the walk from the stop before
 * @param arrive the end of that walk
 * @param freeMinutes the time until the line can be joined
 * @param queueMinutes the time in line
 * @param start when the ride, show or break starts
 * @param depart when it ends
 * @param satisfaction what this visit is worth
 * @param spent what the party pays for it
 * @param slackMinutes how much later the party could arrive and still make this stop, all later
 *     ones, the same performance of each show, and the exit; 0 if one of those is missed anyway
 * @param fixed what ties this stop to the clock, such as {@code show at 11:30}; null if nothing
 * @param likely between which times it probably starts; null if no queue can move it
 */
public record PlannedStop(
    String id,
    String name,
    Kind kind,
    Via via,
    double walkMinutes,
    ParkTime arrive,
    double freeMinutes,
    double queueMinutes,
    ParkTime start,
    ParkTime depart,
    double satisfaction,
    double spent,
    double slackMinutes,
    @Nullable String fixed,
    Plan.@Nullable Likely likely) {
  /** The same, with no likely range. */
  public PlannedStop(
      String id,
      String name,
      Kind kind,
      Via via,
      double walkMinutes,
      ParkTime arrive,
      double freeMinutes,
      double queueMinutes,
      ParkTime start,
      ParkTime depart,
      double satisfaction,
      double spent,
      double slackMinutes,
      @Nullable String fixed) {
    this(
        id,
        name,
        kind,
        via,
        walkMinutes,
        arrive,
        freeMinutes,
        queueMinutes,
        start,
        depart,
        satisfaction,
        spent,
        slackMinutes,
        fixed,
        null);
  }

  /** What the party does at a stop. A walk-through counts as a ride. */
  public enum Kind {
    RIDE,
    SHOW,
    BREAK
  }

  /** When the party joins the line. */
  public ParkTime join() {
    return new ParkTime(arrive.minutes() + freeMinutes);
  }
}
