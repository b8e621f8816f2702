package io.parkplan.crowd.simulation;

import io.parkplan.model.Attraction;

/** An attraction's entrance during one simulated day. It counts who joins and who boards. */
public abstract sealed class Line permits CapacityLine, GivenLine {
  /** No plan has room for a longer wait. */
  public static final int LONGEST_POSTED_MINUTES = 24 * 60;

  public final QuarterCounts joined = new QuarterCounts();
  public final QuarterCounts boarded = new QuarterCounts();
  public final Attraction attraction;

  Line(Attraction attraction) {
    this.attraction = attraction;
  }

  /** Whether an attraction's queue forms from its guests, instead of being given. */
  public static boolean formsQueue(Attraction attraction) {
    return attraction.guestsPerHour() != null && !attraction.isShow();
  }

  /**
   * The most guests that board in a quarter-hour. It is rounded down to the hundredths in which
   * loads are reported, so that no rounded load exceeds the capacity.
   */
  static double guestsPerQuarter(Attraction attraction) {
    Double perHour = attraction.guestsPerHour();
    return perHour == null ? Double.POSITIVE_INFINITY : Math.floor(perHour * 25) / 100;
  }

  public static double minutesPerGuest(Attraction attraction) {
    return QuarterCounts.QUARTER_MINUTES / guestsPerQuarter(attraction);
  }

  /** Lets a batch join at its time, or turns it away. Either way it walks on in the end. */
  abstract void arrive(GuestBatch batch);

  /** The standby wait of someone who joins then. */
  public abstract double waitAt(double time);

  /** That wait's mean over a quarter-hour. */
  public double meanWait(int quarter) {
    double from = (double) quarter * QuarterCounts.QUARTER_MINUTES;
    double sum = 0;
    for (int minute = 0; minute < QuarterCounts.QUARTER_MINUTES; minute++) {
      sum += (waitAt(from + minute) + waitAt(from + minute + 1)) / 2;
    }
    return sum / QuarterCounts.QUARTER_MINUTES;
  }
}
