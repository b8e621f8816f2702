package io.parkplan.engine.exact;

import io.parkplan.engine.Search;
import io.parkplan.schedule.RouteScore;

/** The values between which the optimum is known to lie. */
final class Gap {
  private final Search search;
  private final Quotas quotas;
  private double incumbent;
  private double bound = Double.POSITIVE_INFINITY;

  Gap(Search search, Quotas quotas) {
    this.search = search;
    this.quotas = quotas;
    offer(new int[0]);
  }

  /** The value of the best route so far. */
  double incumbent() {
    return incumbent;
  }

  /** A branch matters only if its bound is above this. */
  double toBeat() {
    return incumbent + quotas.tolerance();
  }

  /** No route has more value than this or the incumbent. */
  double bound() {
    return bound;
  }

  boolean isClosed() {
    return bound <= toBeat();
  }

  void offer(int[] route) {
    search.offer(route, route.length);
    incumbent = quotas.value(search.bestScore());
  }

  void lowerBoundTo(double value) {
    bound = Math.min(bound, value);
  }

  /** Tells the search what is proved. Nothing is, while no route is known to be on time. */
  void report() {
    RouteScore best = search.bestScore();
    if (best.excess() > 0) {
      return;
    }
    if (isClosed()) {
      search.proveOptimal();
      search.bound(best.fitness());
    } else {
      search.bound(Math.min(quotas.rewardTotal(), bound + quotas.penalty() * best.missing()));
    }
  }
}
