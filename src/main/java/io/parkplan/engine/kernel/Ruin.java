package io.parkplan.engine.kernel;

import io.parkplan.engine.edit.Dice;

/**
 * Removes a few runs of stops, mostly near each other, after Christiaens and Vanden Berghe's slack
 * induction by string removals (2020).
 */
final class Ruin implements Move {
  private static final int LONGEST_RUN = 4;

  private static final int MOST_RUNS = 2;

  /** How many stops from around each run may take its place. */
  private static final int NEAR = 3;

  /** The chance that a run lies anywhere, which moves time from one area to another. */
  private static final double APART = 0.6;

  /** The chance of runs up to a third of the tour. */
  private static final double BIG = 0.03;

  private final DayTables tables;
  private final Dice dice;

  Ruin(DayTables tables, Dice dice) {
    this.tables = tables;
    this.dice = dice;
  }

  @Override
  public int apply(Tour tour, Pool pool) {
    int longest = dice.chance(BIG) ? 1 + tour.size / 3 : Math.min(LONGEST_RUN, 1 + tour.size / 4);
    int centre = tour.origin[dice.below(tour.size + 1)];
    for (int runs = 1 + dice.below(MOST_RUNS); runs > 0 && tour.size > 0; runs--) {
      int index = dice.chance(APART) ? dice.below(tour.size) : nearest(tour, centre);
      int length = 1 + dice.below(Math.min(longest, tour.size));
      int from = Math.max(0, Math.min(index - dice.below(length), tour.size - length));
      int spot = tour.origin[index + 1];
      for (int i = from; i < from + length; i++) {
        pool.addLines(tour.stops[i]);
      }
      tour.remove(from, length);
      pool.addNear(tour, spot, NEAR);
    }
    return -1;
  }

  private int nearest(Tour tour, int spot) {
    for (int stop : tables.near(spot)) {
      if (tour.tally.contains(stop) && dice.chance(0.5)) {
        return tour.indexOf(stop);
      }
    }
    return dice.below(tour.size);
  }
}
