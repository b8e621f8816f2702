package io.parkplan.engine.kernel;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What one search looks up about a day: the stops worth trying, lower bounds on walking time and
 * who is near whom. Rows are built on first use, so the tables belong to one thread.
 */
final class DayTables {
  /** The step of the tables that {@link #queues} gives. */
  static final double TICK_MINUTES = 2;

  private static final int NEIGHBOURS = 64;

  final Day day;
  final Timing timing;

  /** Every stop that a route could make, once. */
  final int[] stops;

  /** The stops that would meet a must-do, a break or a required booking. */
  final int[] requiredStops;

  /** The column that stands for {@link Timing#ANYWHERE} in a row of minutes. */
  final int anywhere;

  /** By stop: the least time from joining to leaving. */
  final double[] leastStay;

  /** By stop: the first and the last moment of joining. */
  final double[] opens;

  final double[] shuts;

  /** By stop: how often a route can make it. */
  final int[] usesAllowed;

  /** Whether the clock changes nothing, so that only a route's total time matters. */
  final boolean timeless;

  /** Whether any queue changes over the day. */
  final boolean hasCurves;

  private final int[][] lines;
  private final float[] @Nullable [] queues;
  private final float[] @Nullable [] minutesFrom;
  private final float[] @Nullable [] minutesTo;
  private final int[] @Nullable [] neighbours;

  DayTables(Day day) {
    this.day = day;
    timing = day.timing();
    usesAllowed = IntStream.range(0, day.stopCount()).map(day::usesAllowed).toArray();
    stops = IntStream.range(0, day.stopCount()).filter(stop -> usesAllowed[stop] > 0).toArray();
    requiredStops =
        Arrays.stream(stops)
            .filter(stop -> day.isRequiredStop(stop) || day.isRequiredItem(day.item(stop)))
            .toArray();
    anywhere = timing.spotCount();
    hasCurves = !Arrays.stream(stops).allMatch(timing::hasFixedQueue);

    leastStay = new double[day.stopCount()];
    opens = new double[day.stopCount()];
    shuts = new double[day.stopCount()];
    lines = new int[day.itemCount()][0];
    boolean steady = timing.hasSteadySpeed();
    for (int stop : stops) {
      double[] windows = timing.windows(stop);
      leastStay[stop] = timing.leastQueue(stop) + timing.minutes(stop);
      opens[stop] = windows[0];
      shuts[stop] = windows[windows.length - 1] + Timing.TOLERANCE;
      steady &= windows[0] <= timing.arrive() && windows[1] >= timing.leave();
      steady &= timing.hasFixedQueue(stop) && timing.entry(stop) != Timing.ANYWHERE;
      int[] known = lines[day.item(stop)];
      lines[day.item(stop)] = Arrays.copyOf(known, known.length + 1);
      lines[day.item(stop)][known.length] = stop;
    }
    timeless = steady;
    minutesFrom = new float[anywhere + 1][];
    minutesTo = new float[anywhere + 1][];
    minutesFrom[anywhere] = new float[anywhere + 1];
    minutesTo[anywhere] = minutesFrom[anywhere];
    neighbours = new int[anywhere + 1][];
    queues = new float[day.stopCount()][];
  }

  /** The stops that visit the same attraction as this one, itself included. */
  int[] lines(int stop) {
    return lines[day.item(stop)];
  }

  /** The column of the spot at which a stop is joined. */
  int entry(int stop) {
    int spot = timing.entry(stop);
    return spot == Timing.ANYWHERE ? anywhere : spot;
  }

  /** The column of the spot at which a stop sets the party down. */
  int exit(int stop) {
    return timing.spotAfter(stop, anywhere);
  }

  /** Lower bounds on the walk from a spot to every other. */
  float[] minutesFrom(int spot) {
    float[] row = minutesFrom[spot];
    if (row == null) {
      row = row(other -> timing.leastWalk(spot, other));
      minutesFrom[spot] = row;
    }
    return row;
  }

  /** Lower bounds on the walk to a spot from every other. */
  float[] minutesTo(int spot) {
    float[] row = minutesTo[spot];
    if (row == null) {
      row = row(other -> timing.leastWalk(other, spot));
      row = Arrays.equals(row, minutesFrom(spot)) ? minutesFrom(spot) : row;
      minutesTo[spot] = row;
    }
    return row;
  }

  private float[] row(IntToDoubleFunction leastWalk) {
    float[] row = new float[anywhere + 1];
    for (int other = 0; other < anywhere; other++) {
      double minutes = leastWalk.applyAsDouble(other);
      // Shortened by more than a float's rounding, so that a sum of two is still a lower bound.
      row[other] = (float) (minutes * (1 - 1e-6));
    }
    return row;
  }

  /** A stop's queue at each tick from the start of the day to its end, a shade too short. */
  float[] queues(int stop) {
    float[] row = queues[stop];
    if (row == null) {
      row = new float[2 + (int) ((timing.leave() - timing.arrive()) / TICK_MINUTES)];
      for (int tick = 0; tick < row.length; tick++) {
        double join = timing.arrive() + tick * TICK_MINUTES;
        row[tick] = (float) ((timing.start(stop, join) - join) * (1 - 1e-6));
      }
      queues[stop] = row;
    }
    return row;
  }

  /** The stops nearest to a spot, nearest first. */
  int[] near(int spot) {
    int[] nearest = neighbours[spot];
    if (nearest == null) {
      float[] minutes = minutesFrom(spot);
      long[] keys = new long[stops.length];
      for (int i = 0; i < keys.length; i++) {
        keys[i] = (long) Float.floatToIntBits(minutes[entry(stops[i])]) << 32 | stops[i];
      }
      Arrays.sort(keys);
      nearest = new int[Math.min(NEIGHBOURS, keys.length)];
      for (int i = 0; i < nearest.length; i++) {
        nearest[i] = (int) keys[i];
      }
      neighbours[spot] = nearest;
    }
    return nearest;
  }
}
