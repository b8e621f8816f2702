package io.parkplan.schedule;

import io.parkplan.model.Internal;

/**
 * The way from one stop to the next: walk, join, queue and ride. Whatever times a route takes its
 * steps here. An instance is reused from step to step so that searches allocate nothing, and so
 * belongs to one thread.
 *
 * <p>A simulation, whose queues come from elsewhere, takes a step in two halves: {@link #approach},
 * then {@link #boardAt}.
 */
@Internal
public final class Step {
  private final Timing timing;
  private int stop;
  private int from;
  private double setOff;
  private double arrival;
  private double join;
  private double start;
  private double departure;

  public Step(Timing timing) {
    this.timing = timing;
  }

  /**
   * Makes a stop. One that can no longer be joined is made all the same, as if on arrival.
   *
   * @param from the spot at which the party stands
   * @param setOff when it leaves there
   * @return whether it could be joined
   */
  public boolean take(int from, double setOff, int stop) {
    return take(from, setOff, stop, Double.NEGATIVE_INFINITY);
  }

  /** The same, but joining no earlier than {@code notBefore}. */
  public boolean take(int from, double setOff, int stop, double notBefore) {
    boolean joined = approach(from, setOff, stop, notBefore);
    boardAt(postedStart());
    return joined;
  }

  /** The same, for a party that is already there. */
  public boolean takeOnTheSpot(double time, int stop) {
    this.stop = stop;
    from = timing.entry(stop);
    setOff = time;
    arrival = time;
    boolean joined = joinFrom(time);
    boardAt(postedStart());
    return joined;
  }

  /** The first half of a step: the walk, and the joining of the line if that is still possible. */
  public boolean approach(int from, double setOff, int stop, double notBefore) {
    this.stop = stop;
    this.from = from;
    this.setOff = setOff;
    arrival = timing.arrival(from, timing.entry(stop), setOff);
    return joinFrom(arrival > notBefore ? arrival : notBefore);
  }

  private boolean joinFrom(double time) {
    double allowed = timing.join(stop, time);
    boolean joined = allowed != Double.POSITIVE_INFINITY;
    join = joined ? allowed : arrival;
    return joined;
  }

  /** When the ride would start, going by the park's own wait. */
  public double postedStart() {
    return timing.start(stop, join);
  }

  /** The second half of a step: the queue ends at that time, and the ride follows. */
  public void boardAt(double time) {
    start = time;
    departure = time + timing.minutes(stop);
  }

  public double arrival() {
    return arrival;
  }

  public double join() {
    return join;
  }

  public double start() {
    return start;
  }

  public double departure() {
    return departure;
  }

  /** Where the party stands afterwards. */
  public int spot() {
    return timing.spotAfter(stop, from);
  }

  public double walkMinutes() {
    return arrival - setOff;
  }

  /** The time between arriving and joining. */
  public double freeMinutes() {
    return join - arrival;
  }

  public double queueMinutes() {
    return start - join;
  }

  /** When the party would be at the exit, were this its last stop. */
  public double exit() {
    return timing.exit(spot(), departure);
  }

  /**
   * A step backwards: the last arrival at a stop after which the party still gets to the next spot
   * by {@code due}; negative infinity if there is none.
   *
   * @param after where the stop sets the party down
   */
  public static double latestArrival(Timing timing, int stop, int after, int next, double due) {
    return due == Double.NEGATIVE_INFINITY
        ? due
        : timing.latestArrival(stop, timing.latestDeparture(after, next, due));
  }
}
