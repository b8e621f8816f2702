package io.parkplan.engine.circuit;

/**
 * What a circuit pays for its minutes, in place of a hard limit. The price of one more minute rises
 * with the length, so that a circuit can pass the budget in one place and give the time back in
 * another.
 */
final class TimePrice {
  /** The most by which the level moves at a time. */
  private static final double PULL = 0.02;

  private final double budget;

  /**
   * The price of a minute at the budget. It follows the circuit until that is as long as the
   * budget.
   */
  double level;

  /** How far past the budget a minute costs twice as much. */
  double width;

  TimePrice(double budget) {
    this.budget = budget;
  }

  /** The price of one more minute. */
  double marginal(double minutes) {
    return level * Math.max(0.1, 1 + (minutes - budget) / width);
  }

  /** The price of all the minutes, but for a constant. */
  double total(double minutes) {
    double over = minutes - budget;
    double curved = Math.max(over, -0.9 * width);
    return level * (curved + curved * curved / (2 * width) + 0.1 * (over - curved));
  }

  /** Moves the level towards the one at which the circuit would just fit. */
  void follow(double minutes, double least) {
    level =
        Math.max(least, level * (1 + PULL * Math.max(-1, Math.min(1, (minutes - budget) / width))));
  }
}
