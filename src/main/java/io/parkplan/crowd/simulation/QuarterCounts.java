package io.parkplan.crowd.simulation;

import io.parkplan.schedule.Timing;
import java.util.Arrays;

/** Guests by quarter of an hour. Quarter 0 starts at the midnight before the park day. */
public final class QuarterCounts {
  public static final int QUARTER_MINUTES = 15;

  private double[] guests = new double[128];
  private int end;

  public static int quarterOf(double time) {
    return (int) (time / QUARTER_MINUTES);
  }

  void add(double time, double count) {
    int quarter = quarterOf(time);
    if (quarter >= guests.length) {
      guests = Arrays.copyOf(guests, 2 * quarter);
    }
    guests[quarter] += count;
    end = Math.max(end, quarter + 1);
  }

  /** Adds guests at an even rate over a stretch of time. */
  void spread(double from, double minutes, double count) {
    double time = from;
    double left = count;
    double boundary = (quarterOf(from) + 1.0) * QUARTER_MINUTES;
    while (boundary < from + minutes - Timing.TOLERANCE) {
      double part = count * (boundary - time) / minutes;
      add(time, part);
      left -= part;
      time = boundary;
      boundary += QUARTER_MINUTES;
    }
    add(time, left);
  }

  public double in(int quarter) {
    return quarter < end ? guests[quarter] : 0;
  }

  /** The first quarter after the last guest. */
  public int end() {
    return end;
  }
}
