package io.parkplan.engine.circuit;

import io.parkplan.model.Via;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A day as a plain orienteering problem: nodes with a prize and a stay, and fixed minutes between
 * them. The route's start and end are nodes too, and a last one closes it into a circuit.
 */
public final class CircuitMap {
  /** The minutes of a leg that must not be used. */
  static final float BARRED = 1e9f;

  /** A day with fewer nodes gains nothing from this search. */
  private static final int FEWEST_NODES = 40;

  /** The most stops, as a share of the nodes, that may be left to another search. */
  private static final double MOST_LEFT_OUT = 0.05;

  private static final int NEAREST = 16;

  /** The number of nodes that stand for stops. They come first. */
  final int count;

  final int start;
  final int end;
  final int link;
  final int[] stops;
  final float[][] minutes;
  final double[] stays;

  /** What a node adds to fitness, before walking. */
  final double[] prizes;

  final boolean[] required;
  final int[][] neighbours;
  final double walkCost;

  /** The minutes to spend, less those that required stops outside the map need. */
  final double budget;

  private CircuitMap(Day day, int[] stops, float[][] minutes) {
    Timing timing = day.timing();
    this.stops = stops;
    this.minutes = minutes;
    count = stops.length;
    start = count;
    end = count + 1;
    link = count + 2;
    stays = new double[count + 3];
    prizes = new double[count + 3];
    required = new boolean[count + 3];
    Arrays.fill(required, true);
    for (int node = 0; node < count; node++) {
      int stop = stops[node];
      stays[node] = stay(timing, stop);
      prizes[node] = day.reward(stop, 0) - day.queueCost() * timing.leastQueue(stop);
      required[node] = day.isRequiredItem(day.item(stop));
    }
    neighbours = new int[count + 3][0];
    for (int node = 0; node < link; node++) {
      neighbours[node] = neighboursOf(node);
    }
    walkCost = day.walkCost();
    budget =
        timing.leave()
            - timing.arrive()
            - Arrays.stream(day.candidates())
                .distinct()
                .filter(
                    stop -> !isPlain(day, stop) && (day.isBreak(stop) || day.isRequiredStop(stop)))
                .mapToDouble(stop -> stay(timing, stop))
                .sum();
  }

  /**
   * The day's map; empty if walks depend on the clock or the direction, or too many stops do not
   * fit one.
   */
  public static Optional<CircuitMap> of(Day day) {
    Timing timing = day.timing();
    int[] all =
        IntStream.range(0, day.stopCount()).filter(stop -> day.usesAllowed(stop) > 0).toArray();
    int[] stops = Arrays.stream(all).filter(stop -> isPlain(day, stop)).toArray();
    if (!timing.hasSteadySpeed()
        || stops.length < FEWEST_NODES
        || day.candidates().length > (1 + MOST_LEFT_OUT) * stops.length) {
      return Optional.empty();
    }
    int[] spots =
        IntStream.concat(
                Arrays.stream(stops).map(timing::entry),
                IntStream.of(timing.startSpot(), timing.exitSpot()))
            .toArray();
    int link = spots.length;
    float[][] minutes = new float[link + 1][link + 1];
    for (int from = 0; from < link; from++) {
      if (!fillRow(timing, spots, from, minutes)) {
        return Optional.empty();
      }
      minutes[from][link] = from < stops.length ? BARRED : 0;
      minutes[link][from] = minutes[from][link];
    }
    return Optional.of(new CircuitMap(day, stops, minutes));
  }

  /** False if a leg takes longer one way than the other. */
  private static boolean fillRow(Timing timing, int[] spots, int from, float[][] minutes) {
    float[] row = minutes[from];
    for (int to = 0; to < spots.length; to++) {
      // A shade short, so that rounding does not rule out a route that is exactly on time.
      row[to] = (float) (timing.leastWalk(spots[from], spots[to]) * (1 - 1e-7));
      if (to < from && row[to] != minutes[to][from]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a stop is a standby line that takes the same minutes all day, and ends where it starts.
   */
  private static boolean isPlain(Day day, int stop) {
    Timing timing = day.timing();
    double[] windows = timing.windows(stop);
    return !day.isBreak(stop)
        && day.via(stop) == Via.STANDBY
        && timing.hasFixedQueue(stop)
        && windows[0] <= timing.arrive()
        && windows[1] >= timing.leave()
        && timing.spotAfter(stop, Timing.ANYWHERE) == timing.entry(stop);
  }

  private static double stay(Timing timing, int stop) {
    return timing.leastQueue(stop) + timing.minutes(stop);
  }

  /**
   * The nearest nodes, and the nearest in each other direction, which link clusters. A node lies in
   * another direction if no chosen one is nearer to it than this one is.
   */
  private int[] neighboursOf(int node) {
    float[] row = minutes[node];
    int[] chosen = new int[2 * NEAREST];
    int[] others = new int[link];
    int size = 0;
    int left = 0;
    for (int other = 0; other < link; other++) {
      if (other != node) {
        others[left++] = other;
        if (size < NEAREST || row[other] < row[chosen[NEAREST - 1]]) {
          size = Math.min(size + 1, NEAREST);
          int at = size - 1;
          for (; at > 0 && row[chosen[at - 1]] > row[other]; at--) {
            chosen[at] = chosen[at - 1];
          }
          chosen[at] = other;
        }
      }
    }
    for (int pivot = chosen[0]; left > 0 && size < chosen.length; ) {
      chosen[size++] = pivot;
      float[] beyond = minutes[pivot];
      int kept = 0;
      int nearest = -1;
      for (int i = 0; i < left; i++) {
        int other = others[i];
        if (other != pivot && beyond[other] >= row[other]) {
          others[kept++] = other;
          nearest = nearest < 0 || row[other] < row[nearest] ? other : nearest;
        }
      }
      left = kept;
      pivot = nearest;
    }
    return Arrays.stream(chosen, 0, size).distinct().toArray();
  }
}
