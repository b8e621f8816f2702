package io.parkplan.engine.exact;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;

/**
 * When one partial route makes another needless, given that both have used the same quotas and
 * stand at the same node.
 *
 * <p>The earlier one can copy whatever the later one does next, and is never later for it. But it
 * may pay more: it can meet a longer queue or a slower walk, or stand in line while the other waits
 * for free. So it must lead in fitness by the most that it could lose, where that is known.
 */
final class Dominance {
  private final double queueCost;
  private final double walkCost;
  private final boolean queuesVary;
  private final double speedSteadyFrom;
  private final double speedNeverRisesFrom;
  private final double lastReopening;
  private final double rounding;

  Dominance(NodeGraph graph, Quotas quotas) {
    Day day = graph.day();
    Timing timing = day.timing();
    queueCost = day.queueCost();
    walkCost = day.walkCost();
    queuesVary = graph.queuesVary();
    WalkChanges changes = new WalkChanges(day);
    speedSteadyFrom = changes.last();
    speedNeverRisesFrom = changes.lastQuickening();
    double reopening = Double.NEGATIVE_INFINITY;
    for (int stop : graph.stops()) {
      double[] windows = timing.windows(stop);
      for (int i = 2;
          i < windows.length && windows[i] <= timing.leave() + Timing.TOLERANCE;
          i += 2) {
        reopening = Math.max(reopening, windows[i - 1] + Timing.TOLERANCE);
      }
    }
    lastReopening = reopening;
    rounding = quotas.tolerance() / 100;
  }

  /** Whether a route that is ready at {@code time}, with so much more fitness, is as good. */
  boolean holds(double time, double otherTime, double fitnessLead) {
    return time <= otherTime && fitnessLead + rounding >= mostLoss(time, otherTime - time);
  }

  private double mostLoss(double time, double headStart) {
    boolean noCostFalls = !queuesVary && time >= speedNeverRisesFrom;
    if (headStart == 0 || noCostFalls || queueCost == 0) {
      return 0;
    }
    if (time <= lastReopening) {
      // The later route may miss a window, and wait for the next one for free.
      return Double.POSITIVE_INFINITY;
    }
    // The earlier route idles no less and ends no later, so it walks and queues for no more than
    // its head start longer. That limits the loss only if all such minutes cost the same.
    if (!queuesVary) {
      return walkCost * headStart;
    }
    return walkCost == queueCost || time >= speedSteadyFrom
        ? queueCost * headStart
        : Double.POSITIVE_INFINITY;
  }
}
