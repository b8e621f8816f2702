package io.parkplan.engine.exact;

import io.parkplan.engine.Search;
import io.parkplan.schedule.Day;
import java.util.Arrays;

/**
 * Lowers a relaxation's bound in two ways at once: by subgradient steps, each along a running mean
 * of the slopes, and by forbidding the cycles that the best relaxed routes make.
 */
final class PriceTuner {
  private static final double NEWEST_SLOPE_WEIGHT = 0.3;
  private static final int STALLS_BEFORE_SHRINKING = 5;
  private static final double SHRINKAGE = 0.7;

  private final Day day;
  private final Quotas quotas;
  private final Relaxation relaxation;
  private final Gap gap;
  private final double[] ceilings;

  PriceTuner(Relaxation relaxation, Quotas quotas, Gap gap) {
    this.relaxation = relaxation;
    this.quotas = quotas;
    this.gap = gap;
    day = relaxation.graph().day();
    ceilings = new double[quotas.count() + 1];
    for (int quota = 0; quota < quotas.count(); quota++) {
      // A price above every reward would only make relaxed routes richer.
      for (int used = 0; used < quotas.limit(quota); used++) {
        ceilings[quota] = Math.max(ceilings[quota], quotas.reward(quota, used));
      }
      ceilings[quota] += quotas.isRequired(quota) ? quotas.penalty() : 0;
    }
    ceilings[quotas.count()] = Double.POSITIVE_INFINITY;
    for (int stop : relaxation.graph().stops()) {
      if (relaxation.moves().stops().canLoop(stop)) {
        ceilings[day.item(stop)] = 0;
        if (quotas.booking(stop) != Quotas.NONE) {
          ceilings[quotas.booking(stop)] = 0;
        }
      }
    }
  }

  /** The nearest prices at which the relaxation can be solved. */
  Prices allowed(double[] prices) {
    double[] allowed = new double[prices.length];
    Arrays.setAll(allowed, i -> Math.min(ceilings[i], prices[i]));
    allowed[quotas.count()] = Math.max(0, allowed[quotas.count()]);
    return new Prices(day, quotas, allowed);
  }

  /**
   * Takes up to so many steps, and reports each bound. Unless the search ends first, the relaxation
   * is left solved at the prices returned, which are the best found.
   *
   * @param firstStepSize the share of the gap that the first step aims to close
   */
  Prices tune(Prices start, int steps, double firstStepSize, Search search) {
    Prices best = allowed(start.toArray());
    Prices prices = best;
    double bestBound = Double.POSITIVE_INFINITY;
    double stepSize = firstStepSize;
    double[] direction = new double[ceilings.length];
    int stalls = 0;
    for (int step = 0; step < steps && solve(prices, search); step++) {
      if (gap.isClosed()) {
        return prices;
      }
      if (bound(prices) < bestBound) {
        best = prices;
        bestBound = bound(prices);
        stalls = 0;
      } else if (++stalls % STALLS_BEFORE_SHRINKING == 0) {
        stepSize *= SHRINKAGE;
      }
      int[] route = RelaxedRoute.of(relaxation, prices);
      relaxation.fitSlopes();
      // The cycles of the first steps come from poor prices, and are not worth the room.
      if (step >= Math.min(15, steps / 4)) {
        relaxation.forbidCycles(route);
      }
      double[] slope = prices.subgradient(route);
      double weight = step == 0 ? 1 : NEWEST_SLOPE_WEIGHT;
      Arrays.setAll(direction, i -> weight * slope[i] + (1 - weight) * direction[i]);
      prices = descend(prices, direction, stepSize * (bestBound - gap.incumbent()));
    }
    solve(best, search);
    return best;
  }

  private boolean solve(Prices prices, Search search) {
    boolean solved = relaxation.solve(prices, search);
    if (solved) {
      gap.lowerBoundTo(bound(prices));
    }
    return solved;
  }

  private double bound(Prices prices) {
    return relaxation.best() + prices.surplus();
  }

  /** Moves against the direction by as much as would lower the bound by {@code drop}. */
  private Prices descend(Prices from, double[] direction, double drop) {
    double[] prices = from.toArray();
    double squares = 0;
    for (int i = 0; i < prices.length; i++) {
      boolean blocked =
          direction[i] < 0 ? prices[i] >= ceilings[i] : i == quotas.count() && prices[i] <= 0;
      squares += blocked ? 0 : direction[i] * direction[i];
    }
    for (int i = 0; i < prices.length; i++) {
      prices[i] -= drop * direction[i] / Math.max(1, squares);
    }
    return allowed(prices);
  }
}
