package io.parkplan.waits;

import java.util.stream.IntStream;

/** The scale on which waits are averaged: errors grow with a wait, but less so for short ones. */
final class LogScale {
  private static final double OFFSET_MINUTES = 50;

  /** A history has whole minutes, and many of them. */
  private static final double[] OF_WHOLE =
      IntStream.range(0, 400)
          .mapToDouble(minutes -> StrictMath.log(minutes + OFFSET_MINUTES))
          .toArray();

  private LogScale() {}

  static double of(double minutes) {
    int whole = (int) minutes;
    return whole == minutes && whole < OF_WHOLE.length
        ? OF_WHOLE[whole]
        : StrictMath.log(minutes + OFFSET_MINUTES);
  }

  static double minutes(double scaled) {
    return Math.max(0, StrictMath.exp(scaled) - OFFSET_MINUTES);
  }
}
