package io.parkplan.engine.kernel;

import io.parkplan.engine.edit.Dice;
import io.parkplan.engine.paper.Operator;

/**
 * Reverses a stretch of the tour, moves one elsewhere or exchanges two stops. It draws several
 * changes that would join neighbours, and makes the one that adds the least walking.
 */
final class Reorder implements Move {
  private static final int MOST_DRAWS = 30;

  /** The share of changes that ignore distance, on a day where the clock matters. */
  private static final double BLIND = 0.3;

  private final DayTables tables;
  private final Dice dice;

  /** The best change drawn: stops {@code from} to {@code to - 1} go to {@code gap}. */
  private int from;

  private int to;
  private int gap;
  private boolean reversed;
  private double added;

  Reorder(DayTables tables, Dice dice) {
    this.tables = tables;
    this.dice = dice;
  }

  @Override
  public int apply(Tour tour, Pool pool) {
    if (tour.size < 2) {
      return -1;
    }
    if (!tables.timeless && dice.chance(BLIND)) {
      shuffle(tour);
    } else {
      added = Double.POSITIVE_INFINITY;
      for (int draws = 1 + dice.below(MOST_DRAWS); draws > 0; draws--) {
        draw(tour);
      }
      if (added == Double.POSITIVE_INFINITY) {
        return -1;
      }
      relocate(tour);
    }
    tour.retime();
    pool.addNear(tour, tour.origin[from], 3);
    pool.addNear(tour, tour.origin[to], 3);
    return -1;
  }

  /** A change that ignores distance: where queues move, when matters as much as where. */
  private void shuffle(Tour tour) {
    from = dice.below(tour.size - 1);
    to = from + 2 + dice.below(tour.size - from - 1);
    int kind = dice.below(3);
    if (kind == 0) {
      Operator.PERMUTATION.apply(tour.stops, from, to - 1);
    } else if (kind == 1) {
      reverse(tour.stops, from, to);
    } else {
      rotate(tour.stops, from, from + 1 + dice.below(to - from - 1), to);
    }
  }

  private void draw(Tour tour) {
    int first = dice.below(tour.size + 1);
    int[] nearest = tables.near(tour.origin[first]);
    int neighbour = nearest[dice.below(Math.min(nearest.length, 12))];
    if (!tour.tally.contains(neighbour)) {
      return;
    }
    int index = tour.indexOf(neighbour);
    // Whichever way the stretch lies, the neighbour comes to follow the spot.
    offer(tour, Math.min(first, index + 1), Math.max(first, index + 1), -1, true);
    int length = 1 + dice.below(dice.chance(0.5) ? 3 : tour.size);
    offer(tour, index, index + length, first, false);
    offer(tour, index + 1 - length, index + 1, first, true);
    if (first > 0) {
      offer(tour, Math.min(first - 1, index), Math.max(first - 1, index), -1, true);
    }
  }

  /** Considers moving a stretch to a gap outside it, or with gap -1, reversing it in place. */
  private void offer(Tour tour, int start, int end, int into, boolean backwards) {
    if (start < 0
        || end > tour.size
        || (into < 0 ? end - start < 2 : into >= start && into <= end)) {
      return;
    }
    int head = backwards ? tour.target[end - 1] : tour.target[start];
    int tail = backwards ? tour.origin[start + 1] : tour.origin[end];
    double change = -leg(tour, start) - leg(tour, end);
    if (into < 0) {
      change += minutes(tour.origin[start], head) + minutes(tail, tour.target[end]);
    } else {
      change += minutes(tour.origin[start], tour.target[end]) - leg(tour, into);
      change += minutes(tour.origin[into], head) + minutes(tail, tour.target[into]);
    }
    if (change < added) {
      added = change;
      from = start;
      to = end;
      gap = into;
      reversed = backwards;
    }
  }

  private double leg(Tour tour, int at) {
    return minutes(tour.origin[at], tour.target[at]);
  }

  private double minutes(int origin, int target) {
    return tables.minutesFrom(origin)[target];
  }

  private void relocate(Tour tour) {
    if (reversed) {
      reverse(tour.stops, from, to);
    }
    if (gap > to) {
      rotate(tour.stops, from, to, gap);
    } else if (gap >= 0) {
      rotate(tour.stops, gap, from, to);
    }
  }

  private static void reverse(int[] stops, int start, int end) {
    Operator.INVERSION.apply(stops, start, end - 1);
  }

  /** Exchanges the stretches on either side of {@code middle}. */
  private static void rotate(int[] stops, int start, int middle, int end) {
    reverse(stops, start, middle);
    reverse(stops, middle, end);
    reverse(stops, start, end);
  }
}
