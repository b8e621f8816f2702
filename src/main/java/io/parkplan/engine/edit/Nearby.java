package io.parkplan.engine.edit;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Step;
import io.parkplan.schedule.Timing;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Nearby selection: draws stops by their promise and by their nearness, and gaps by their detour.
 */
final class Nearby {
  private static final int NEIGHBOURS = 16;

  /** The higher, the more the draws favour the stops that give most for their minutes. */
  private static final int RIVALS = 2;

  /** The chance of overlooking a gap, so that the second nearest has its turn. */
  private static final double BLINK = 0.1;

  /** A stop that can be joined for less than this share of the day is tied to the clock. */
  private static final double TIED = 0.7;

  private final Timing timing;
  private final Step step;
  private final Dice dice;

  /**
   * By stop: whether it can be joined for so little of the day that when matters more than where.
   */
  private final boolean[] tied;

  /** The stops that a route could make, the most promising first. */
  private final int[] stops;

  /** By spot, built on first use. */
  private final int[] @Nullable [] neighbours;

  Nearby(Day day, int[] copies, Dice dice) {
    timing = day.timing();
    this.dice = dice;
    step = new Step(timing);
    tied = new boolean[copies.length];
    for (int stop = 0; stop < tied.length; stop++) {
      tied[stop] = copies[stop] > 0 && shareOpen(stop) < TIED;
    }
    double[] promise = new double[copies.length];
    double overhead = (timing.leave() - timing.arrive()) / 100 + 1e-9;
    Arrays.setAll(
        promise,
        stop ->
            (day.reward(stop, 0) - day.queueCost() * timing.leastQueue(stop))
                / (overhead + timing.leastQueue(stop) + timing.minutes(stop)));
    stops =
        IntStream.range(0, copies.length)
            .filter(stop -> copies[stop] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(stop -> -promise[stop]))
            .mapToInt(Integer::intValue)
            .toArray();
    neighbours = new int[timing.spotCount()][];
  }

  private double shareOpen(int stop) {
    double[] windows = timing.windows(stop);
    double minutes = 0;
    for (int i = 0; i < windows.length; i += 2) {
      minutes +=
          Math.max(
              0, Math.min(windows[i + 1], timing.leave()) - Math.max(windows[i], timing.arrive()));
    }
    return minutes / (timing.leave() - timing.arrive());
  }

  int[] stops() {
    return stops;
  }

  /** Any stop, each as likely as the next. */
  int anyStop() {
    return stops[dice.below(stops.length)];
  }

  /** Any stop, the promising ones more often. */
  int promisingStop() {
    return stops[lowRank(stops.length)];
  }

  /** One of the stops nearest to a spot, the promising ones more often. */
  int stopNear(int spot) {
    int[] nearest = neighbours[spot];
    if (nearest == null) {
      nearest =
          IntStream.range(0, stops.length)
              .boxed()
              .sorted(
                  Comparator.comparingDouble(
                      rank -> timing.leastWalk(spot, timing.entry(stops[rank]))))
              .limit(NEIGHBOURS)
              .sorted()
              .mapToInt(rank -> stops[rank])
              .toArray();
      neighbours[spot] = nearest;
    }
    return nearest[lowRank(nearest.length)];
  }

  private int lowRank(int count) {
    int rank = dice.below(count);
    for (int i = 1; i < RIVALS; i++) {
      rank = Math.min(rank, dice.below(count));
    }
    return rank;
  }

  int anyGap(Draft draft) {
    return draft.pinned + dice.below(draft.free() + 1);
  }

  /** The gap nearest to a stop; for one that is tied to the clock, nearest in time too. */
  int gapFor(Draft draft, int stop) {
    if (!tied[stop]) {
      return gapNear(draft, timing.entry(stop), timing.spotAfter(stop, Timing.ANYWHERE), -1);
    }
    int nearest = -1;
    double least = Double.POSITIVE_INFINITY;
    double idleWeight = dice.share();
    int spot = timing.startSpot();
    double time = timing.arrive();
    for (int gap = 0; gap <= draft.size && step.approach(spot, time, stop, time); gap++) {
      int to = draft.spotFrom(gap);
      double lost =
          step.walkMinutes()
              + idleWeight * step.freeMinutes()
              + timing.leastWalk(step.spot(), to)
              - timing.leastWalk(spot, to);
      if (gap >= draft.pinned && lost < least && !dice.chance(BLINK)) {
        least = lost;
        nearest = gap;
      }
      if (gap < draft.size) {
        step.take(spot, time, draft.stops[gap]);
        spot = step.spot();
        time = step.departure();
      }
    }
    return nearest < 0 ? anyGap(draft) : nearest;
  }

  /**
   * The gap in which a stretch between two spots adds the least walking, by distance alone.
   *
   * @param barred a gap to pass over, or -1
   */
  int gapNear(Draft draft, int entry, int exit, int barred) {
    if (entry == Timing.ANYWHERE || exit == Timing.ANYWHERE) {
      return anyGap(draft);
    }
    int nearest = draft.size;
    double least = Double.POSITIVE_INFINITY;
    int from = draft.spotBefore(draft.pinned);
    for (int gap = draft.pinned; gap <= draft.size; gap++) {
      int to = draft.spotFrom(gap);
      double detour =
          timing.leastWalk(from, entry) + timing.leastWalk(exit, to) - timing.leastWalk(from, to);
      if (detour < least && gap != barred && !dice.chance(BLINK)) {
        least = detour;
        nearest = gap;
      }
      from = gap < draft.size ? timing.spotAfter(draft.stops[gap], from) : from;
    }
    return nearest;
  }
}
