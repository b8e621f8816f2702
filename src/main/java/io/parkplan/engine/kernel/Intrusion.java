package io.parkplan.engine.kernel;

import io.parkplan.engine.edit.Dice;
import io.parkplan.schedule.Day;

/**
 * Forces a stop into the tour, often with some of its neighbours, whether or not they fit. This
 * trades several stops for one, and reaches clusters whose first stop alone would never pay.
 */
final class Intrusion implements Move {
  /** The most neighbours that come along. */
  private static final int COMPANY = 10;

  private final DayTables tables;
  private final Dice dice;
  private final Placement placement;

  Intrusion(DayTables tables, Dice dice, Placement placement) {
    this.tables = tables;
    this.dice = dice;
    this.placement = placement;
  }

  @Override
  public int apply(Tour tour, Pool pool) {
    int[] choice =
        tour.tally.missing() > 0 && tables.requiredStops.length > 0 && dice.chance(0.5)
            ? tables.requiredStops
            : tables.stops;
    int stop = choice[dice.below(choice.length)];
    for (int tries = 0; tries < 2 && tour.tally.contains(stop); tries++) {
      stop = choice[dice.below(choice.length)];
    }
    makeAllowed(tour, pool, stop);
    if (!tables.timeless && dice.chance(0.3)) {
      tour.insert(dice.below(tour.size + 1), stop);
    } else if (placement.force(tour, stop)) {
      tour.insert(placement.gap, stop);
    }
    int spot = tables.exit(stop);
    int company = dice.chance(0.5) ? 0 : dice.below(Math.min(COMPANY, 2 + tour.size / 4));
    int[] nearest = tables.near(spot);
    for (int i = 0; i < nearest.length && company > 0; i++) {
      if (tour.tally.allows(nearest[i]) && placement.force(tour, nearest[i])) {
        tour.insert(placement.gap, nearest[i]);
        company--;
      }
    }
    pool.addNear(tour, spot, 4);
    return stop;
  }

  /** Removes other visits to the attraction, or other purchases, until the limits allow a stop. */
  private void makeAllowed(Tour tour, Pool pool, int stop) {
    Day day = tables.day;
    while (!tour.tally.allows(stop)) {
      int index = dice.below(tour.size);
      int other = tour.stops[index];
      if (tour.tally.hasVisitLeft(stop)
          ? day.price(other) > 0
          : day.item(other) == day.item(stop)) {
        pool.addLines(other);
        tour.remove(index, 1);
      }
    }
  }
}
