package io.parkplan.engine.exact;

import io.parkplan.schedule.Day;

/**
 * Lagrangian multipliers. A relaxed route may ignore every quota and the pass budget, but earns a
 * quota's price for each use instead of its reward, and pays a price for the budget that it uses.
 * What the prices leave of the rewards is the <em>surplus</em>. Whatever the prices, no real route
 * has more value than the best relaxed route plus the surplus. Immutable.
 */
final class Prices {
  private final Day day;
  private final Quotas quotas;
  private final double[] prices;
  private final double[][] surplusFrom;

  /** One price for each quota, and then that of the whole budget, which must not be negative. */
  Prices(Day day, Quotas quotas, double[] prices) {
    this.day = day;
    this.quotas = quotas;
    this.prices = prices.clone();
    surplusFrom = new double[quotas.count()][];
    for (int quota = 0; quota < surplusFrom.length; quota++) {
      double[] surplus = new double[quotas.limit(quota) + 1];
      for (int used = surplus.length - 2; used >= 0; used--) {
        surplus[used] = surplus[used + 1] + Math.max(ifTaken(quota, used), ifForgone(quota, used));
      }
      surplusFrom[quota] = surplus;
    }
  }

  private double ifTaken(int quota, int used) {
    return quotas.reward(quota, used) - prices[quota];
  }

  private double ifForgone(int quota, int used) {
    return used == 0 && quotas.isRequired(quota) ? -quotas.penalty() : 0;
  }

  double[] toArray() {
    return prices.clone();
  }

  /** What a relaxed route earns for a stop, before its walk and queue. */
  double pay(int stop) {
    int booking = quotas.booking(stop);
    return prices[day.item(stop)]
        + (booking == Quotas.NONE ? 0 : prices[booking])
        - budgetPrice(day.price(stop))
        - day.problem().objective().costPerMoney() * day.price(stop);
  }

  /** The price of so much of the budget. */
  double budgetPrice(double money) {
    return prices[quotas.count()] * quotas.moneyShare(money);
  }

  /** The surplus of what is left of a quota after so many uses. */
  double surplus(int quota, int used) {
    return surplusFrom[quota][used];
  }

  /** The surplus before the first stop, less the penalties that no route avoids. */
  double surplus() {
    double total = prices[quotas.count()];
    for (double[] surplus : surplusFrom) {
      total += surplus[0];
    }
    return total - quotas.penalty() * (day.requirementCount() - quotas.required().length);
  }

  /** How the bound changes with each price, given the stops of the best relaxed route. */
  double[] subgradient(int[] relaxedRoute) {
    double[] slope = new double[prices.length];
    slope[quotas.count()] = 1;
    for (int stop : relaxedRoute) {
      slope[day.item(stop)]++;
      if (quotas.booking(stop) != Quotas.NONE) {
        slope[quotas.booking(stop)]++;
      }
      slope[quotas.count()] -= quotas.moneyShare(day.price(stop));
    }
    for (int quota = 0; quota < quotas.count(); quota++) {
      for (int used = 0; used < quotas.limit(quota); used++) {
        slope[quota] -= ifTaken(quota, used) >= ifForgone(quota, used) ? 1 : 0;
      }
    }
    return slope;
  }
}
