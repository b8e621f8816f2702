package io.parkplan.schedule;

import io.parkplan.model.Internal;
import io.parkplan.model.Park;

/**
 * How far real queues stray from their forecast. The figures were fitted on the Tokyo parks' logs.
 */
@Internal
public final class QueueSpread {
  /** The standard deviation of a whole day's level, for a park that has no history. */
  public static final double USUAL = 0.25;

  /** The same for one queue, beside its day's level. */
  private static final double OF_ONE_QUEUE = 0.3;

  /**
   * Days' levels have longer tails than the normal distribution, and about those of the logistic.
   */
  private static final double LOGISTIC_SCALE = Math.sqrt(3) / Math.PI;

  private final double ofTheDay;
  private double sum;
  private double squares;

  /** Starts with no queues. */
  public QueueSpread(Park park) {
    ofTheDay = park.history() == null ? USUAL : park.history().spread();
  }

  /** How many standard deviations are not exceeded on that share of days. */
  public static double deviations(double share) {
    return LOGISTIC_SCALE * StrictMath.log(share / (1 - share));
  }

  /** Adds a queue, and returns by how much that widens the standard deviation of their total. */
  public double add(double minutes) {
    double before = deviationMinutes();
    sum += minutes;
    squares += minutes * minutes;
    return deviationMinutes() - before;
  }

  private double deviationMinutes() {
    return Math.sqrt(ofTheDay * ofTheDay * sum * sum + OF_ONE_QUEUE * OF_ONE_QUEUE * squares);
  }
}
