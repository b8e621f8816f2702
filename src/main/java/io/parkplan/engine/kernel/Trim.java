package io.parkplan.engine.kernel;

import io.parkplan.engine.edit.Dice;

/** Makes a late tour punctual by dropping the stops that give the least for their minutes. */
final class Trim {
  private final DayTables tables;
  private final Dice dice;

  Trim(DayTables tables, Dice dice) {
    this.tables = tables;
    this.dice = dice;
  }

  /**
   * Drops stops into the pool until the tour is on time or empty.
   *
   * @param favourite a stop to keep if anything else can go instead, or -1
   */
  void apply(Tour tour, Pool pool, int favourite) {
    while (tour.firstLate() >= 0 && tour.size > 0) {
      int index = weakest(tour, favourite);
      pool.addLines(tour.stops[index]);
      tour.remove(index, 1);
    }
  }

  private int weakest(Tour tour, int favourite) {
    int last = Math.min(tour.firstLate(), tour.size - 1);
    int weakest = last;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = last; i >= 0; i--) {
      int stop = tour.stops[i];
      double walks =
          tour.arrival[i] - tour.departure[i] + tour.arrival[i + 1] - tour.departure[i + 1];
      double saved = walks + tour.stay(i) - tables.minutesFrom(tour.origin[i])[tour.target[i + 1]];
      saved *= tables.hasCurves ? 1 + tour.knockOn(i + 1) : 1;
      double worth =
          tour.tally.loss(stop) / (saved > 1e-9 ? saved : 1e-9) * (1 + 0.3 * dice.share());
      if (stop == favourite || tour.tally.upholds(stop) > 0) {
        worth = (stop == favourite ? 1e40 : 1e30) * (1 + dice.share());
      }
      if (worth < lowest) {
        lowest = worth;
        weakest = i;
      }
      if (tour.arrival[i] < tables.opens[stop] && !tables.timeless) {
        break; // The party waits here anyway, so dropping an earlier stop gains nothing.
      }
    }
    return weakest;
  }
}
