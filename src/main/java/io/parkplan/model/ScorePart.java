package io.parkplan.model;

/**
 * What one named constraint adds to a plan's score. Penalties are negative.
 *
 * @param constraint its name
 * @param level how much it matters
 * @param value on the soft level, in units of fitness
 */
public record ScorePart(String constraint, Level level, double value) {
  /** No gain on a lower level makes up for a loss on a higher one. */
  public enum Level {
    /** Rules. */
    HARD,
    /** Must-dos, breaks and required bookings. */
    MEDIUM,
    /** Fitness. */
    SOFT
  }
}
