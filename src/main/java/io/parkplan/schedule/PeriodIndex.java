package io.parkplan.schedule;

import java.util.Arrays;

/** Finds the period that a time falls in, in constant time, from a table of ten-minute slots. */
final class PeriodIndex {
  private static final int SLOT_MINUTES = 10;
  private static final int LAST_SLOT = 28 * 60 / SLOT_MINUTES;

  private final double[] ends;
  private final int[] firstInSlot = new int[LAST_SLOT + 1];

  /** The first period reaches back for ever, whatever its start, and the last one never ends. */
  PeriodIndex(double[] starts) {
    ends = Arrays.copyOfRange(starts, 1, starts.length + 1);
    ends[ends.length - 1] = Double.POSITIVE_INFINITY;
    int period = 0;
    for (int slot = 1; slot <= LAST_SLOT; slot++) {
      while (ends[period] < slot * SLOT_MINUTES) {
        period++;
      }
      firstInSlot[slot] = period;
    }
  }

  double[] ends() {
    return ends;
  }

  int of(double time) {
    int period = firstInSlot[Math.max(0, Math.min(LAST_SLOT, (int) (time * (1.0 / SLOT_MINUTES))))];
    while (time > ends[period]) {
      period++;
    }
    return period;
  }
}
