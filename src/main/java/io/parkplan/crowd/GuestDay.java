package io.parkplan.crowd;

/**
 * The day of the mean guest, as lived in the queues that the whole crowd makes.
 *
 * @param fitness the value of the guest's own objective
 * @param visits rides and shows, repeats included
 * @param satisfaction the worth of those visits
 * @param queueMinutes time in line
 * @param walkMinutes time on foot
 * @param missed planned visits that were given up, because the line had shut, the show had begun or
 *     was full, or the queue would have lasted past the time to leave
 */
public record GuestDay(
    double fitness,
    double visits,
    double satisfaction,
    double queueMinutes,
    double walkMinutes,
    double missed) {
  public static final GuestDay NONE = new GuestDay(0, 0, 0, 0, 0, 0);

  /** What this day has more than another. */
  public GuestDay minus(GuestDay other) {
    return plus(other, -1);
  }

  public GuestDay plus(GuestDay other, double weight) {
    return new GuestDay(
        fitness + weight * other.fitness,
        visits + weight * other.visits,
        satisfaction + weight * other.satisfaction,
        queueMinutes + weight * other.queueMinutes,
        walkMinutes + weight * other.walkMinutes,
        missed + weight * other.missed);
  }
}
