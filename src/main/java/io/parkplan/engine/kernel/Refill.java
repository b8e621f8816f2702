package io.parkplan.engine.kernel;

import io.parkplan.engine.edit.Dice;
import io.parkplan.schedule.RouteScore;
import org.jspecify.annotations.Nullable;

/**
 * Fills a tour from a pool: requirements first, then always the stop with the most fitness for its
 * minutes. Each refill blurs that ranking anew, so that it builds a different tour.
 */
final class Refill {
  /** The most by which a stop's rank is lowered at random. */
  private static final double NOISE = 0.75;

  /** The share of refills that look more at fitness than at minutes. */
  private static final double FLAT = 0.3;

  private static final double REQUIRED = 1e30;
  private static final double NOWHERE = Double.NEGATIVE_INFINITY;

  private final DayTables tables;
  private final Dice dice;
  private final Placement placement;
  private final Referee referee;
  private final int[] stops;
  private final double[] bias;
  private final double[] rank;
  private final int[] gaps;
  private int count;
  private double overhead;

  /** The referee's score for the tour as it stands, once it has been asked. */
  private @Nullable RouteScore verdict;

  Refill(DayTables tables, Dice dice, Placement placement, Referee referee) {
    this.tables = tables;
    this.dice = dice;
    this.placement = placement;
    this.referee = referee;
    stops = new int[tables.stops.length];
    bias = new double[stops.length];
    rank = new double[stops.length];
    gaps = new int[stops.length];
  }

  /** Inserts until nothing in the pool fits or pays. */
  void fill(Tour tour, Pool pool, double minutesPerStop) {
    double noise = NOISE * dice.share();
    // A large overhead ranks by fitness alone, and a small one by fitness per minute.
    overhead = minutesPerStop * (dice.chance(FLAT) ? 4 * dice.share() : 0.2 * dice.share()) + 1e-9;
    count = 0;
    verdict = null;
    for (int i = 0; i < pool.size; i++) {
      int stop = pool.stops[i];
      if (tour.tally.allows(stop)) {
        stops[count] = stop;
        bias[count] = 1 - noise * dice.share();
        rank[count] = rank(tour, count, 0, tour.size);
        gaps[count] = placement.gap;
        count += placement.gap >= 0 ? 1 : 0;
      }
    }
    for (int best = best(); best >= 0; best = best()) {
      int stop = stops[best];
      double promised = rank[best];
      boolean allowed = tour.tally.allows(stop);
      rank[best] = allowed ? rankAgain(tour, best) : NOWHERE;
      if (!allowed || placement.gap < 0) {
        drop(best); // A fuller tour has no more room than this one.
        continue;
      }
      // Ranks go stale as the tour fills: one that has fallen must win again.
      if (rank[best] == NOWHERE || (rank[best] < promised && best() != best)) {
        continue;
      }
      int gap = placement.gap;
      if (!insert(tour, gap, stop)) {
        drop(best);
        continue;
      }
      if (!tour.tally.allows(stop)) {
        drop(best);
      }
      for (int i = 0; i < count; i++) {
        double beside = rank(tour, i, gap, gap + 1);
        if (beside > rank[i]) {
          rank[i] = beside;
          gaps[i] = placement.gap;
        } else if (gaps[i] >= gap) {
          gaps[i] = gaps[i] == gap ? -1 : gaps[i] + 1;
        }
      }
    }
  }

  /** Tries the stop's best gap again, and all gaps only if that one is gone or no longer fits. */
  private double rankAgain(Tour tour, int index) {
    int gap = gaps[index];
    double again = gap < 0 ? NOWHERE : rank(tour, index, gap, gap);
    if (again == NOWHERE) {
      again = rank(tour, index, 0, tour.size);
    }
    gaps[index] = placement.gap;
    return again;
  }

  private boolean insert(Tour tour, int gap, int stop) {
    if (verdict == null && referee.hasDisagreed()) {
      verdict = referee.score(tour.stops, tour.size);
    }
    tour.insert(gap, stop);
    boolean kept = tour.firstLate() < 0;
    if (kept && verdict != null) {
      RouteScore after = referee.score(tour.stops, tour.size);
      kept = after.compareTo(verdict) >= 0;
      verdict = kept ? after : verdict;
    }
    if (!kept) {
      tour.remove(gap, 1);
    }
    return kept;
  }

  private void drop(int index) {
    count--;
    stops[index] = stops[count];
    bias[index] = bias[count];
    rank[index] = rank[count];
    gaps[index] = gaps[count];
  }

  private int best() {
    int best = -1;
    double highest = NOWHERE;
    for (int i = 0; i < count; i++) {
      if (rank[i] > highest) {
        highest = rank[i];
        best = i;
      }
    }
    return best;
  }

  private double rank(Tour tour, int index, int fromGap, int toGap) {
    int stop = stops[index];
    if (!placement.find(tour, stop, fromGap, toGap)) {
      return NOWHERE;
    }
    if (tables.requiredStops.length > 0 && tour.tally.meets(stop) > 0) {
      return REQUIRED * bias[index];
    }
    double gain = tour.tally.gain(stop) - placement.cost;
    if (gain <= 0) {
      // A rule of the referee's may yet reward the stop, so it is tried after all the others.
      return referee.hasDisagreed() ? gain : NOWHERE;
    }
    return bias[index] * gain / ((placement.minutes > 0 ? placement.minutes : 0) + overhead);
  }
}
