package io.parkplan.web.http;

import java.time.Duration;

/** Time since it was made. */
public final class Stopwatch {
  private final long startNanos = System.nanoTime();

  /** How much of that length has passed: 1 or more once it is over. */
  public double shareOf(Duration length) {
    return (double) (System.nanoTime() - startNanos) / length.toNanos();
  }

  public boolean isPast(Duration length) {
    return shareOf(length) >= 1;
  }
}
