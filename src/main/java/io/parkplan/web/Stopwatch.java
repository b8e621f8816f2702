package io.parkplan.web;

import java.time.Duration;

/** Time since it was made. */
final class Stopwatch {
  private final long startNanos = System.nanoTime();

  /** How much of that length has passed: 1 or more once it is over. */
  double shareOf(Duration length) {
    return (double) (System.nanoTime() - startNanos) / length.toNanos();
  }

  boolean isPast(Duration length) {
    return shareOf(length) >= 1;
  }
}
