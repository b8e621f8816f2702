package io.parkplan.engine.exact;

import io.parkplan.engine.Search;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import java.util.ArrayList;
import java.util.List;

/** One depth-first pass over all the routes whose bound is above a threshold. */
final class TreeSearch {
  private static final int STEPS_BETWEEN_CLOCK_READS = 64;

  private final NodeGraph graph;
  private final Quotas quotas;
  private final Relaxation relaxation;
  private final Prices prices;
  private final StateMemory memory;
  private final Gap gap;
  private final Day day;
  private final Evaluator walk;
  private final Usage usage;
  private final int[] required;
  private final int[] route;
  private final List<Branches> stack = new ArrayList<>();
  private double threshold;
  private double bestCutOff = Double.NEGATIVE_INFINITY;

  /** The relaxation must be solved at these prices. */
  TreeSearch(Relaxation relaxation, Quotas quotas, Prices prices, StateMemory memory, Gap gap) {
    graph = relaxation.graph();
    this.quotas = quotas;
    this.relaxation = relaxation;
    this.prices = prices;
    this.memory = memory;
    this.gap = gap;
    day = graph.day();
    walk = new Evaluator(day);
    usage = new Usage(day, quotas);
    required = quotas.required();
    route = new int[day.candidates().length];
  }

  /**
   * Finds the optimum if its value is above {@code least}, and otherwise lowers the bound to that
   * or less. Returns false, with the bound as it was, if the effort or the search ran out first.
   */
  boolean run(double least, long mostEffort, Search search) {
    threshold = Math.max(least, gap.toBeat());
    long lastEvaluation = search.evaluations() + mostEffort;
    memory.nextPass();
    search.count(1);
    branch(graph.start(), prices.surplus());
    for (long step = 0; ; step++) {
      if (step % STEPS_BETWEEN_CLOCK_READS == 0
          && (search.isOver() || search.evaluations() > lastEvaluation)) {
        return false;
      }
      Branches branches = stack.get(walk.size());
      if (survives(branches.bestBound())) {
        search.count(1);
        descend(branches);
      } else if (walk.size() > 0) {
        retreat();
      } else {
        gap.lowerBoundTo(bestCutOff);
        return true;
      }
    }
  }

  private boolean survives(double bound) {
    if (bound > threshold) {
      return true;
    }
    bestCutOff = bound > bestCutOff ? bound : bestCutOff;
    return false;
  }

  private void descend(Branches branches) {
    int stop = branches.takeBest();
    int node = graph.nodeAfter(stop, branches.node());
    double surplus = branches.surplus() - surplusUsedBy(stop);
    route[walk.size()] = stop;
    walk.visit(stop);
    usage.add(stop, 1);
    if (!memory.admit(usage.key(), node, walk.departure(), walk.fitnessSoFar(), walk.spent())) {
      retreat();
      return;
    }
    if (quotas.value(walk.score()) > gap.incumbent()) {
      gap.offer(walk.route());
      threshold = Math.max(threshold, gap.toBeat());
    }
    branch(node, surplus);
  }

  private void retreat() {
    walk.undo();
    usage.add(route[walk.size()], -1);
  }

  private void branch(int node, double surplus) {
    if (stack.size() == walk.size()) {
      stack.add(new Branches());
    }
    Branches branches = stack.get(walk.size());
    branches.reset(node, surplus);

    double time = walk.departure();
    double secured = walk.fitnessSoFar() + surplus;

    for (int to = 0; to < graph.size(); to++) {
      if (usage.isSpent(graph.item(to))) {
        continue;
      }
      double arrival = day.timing().arrival(graph.exit(node), graph.entry(to), time);
      int mask = relaxation.recall().mask(to, usage);
      double ahead = relaxation.onArriving(to, mask, arrival);
      if (survives(secured - day.walkCost() * (arrival - time) + ahead)) {
        for (int stop : graph.lines(to)) {
          consider(stop, mask, branches);
        }
      }
    }
    for (int stop : graph.roamingBreaks()) {
      consider(stop, relaxation.recall().mask(node, usage), branches);
    }
  }

  private void consider(int stop, int mask, Branches branches) {
    if (walk.visit(stop) == 0) {
      int node = graph.nodeAfter(stop, branches.node());
      double bound =
          walk.fitnessSoFar()
              + branches.surplus()
              - surplusUsedBy(stop)
              - lossFromMissedRequirements(stop)
              + relaxation.onLeaving(node, mask, walk.departure());
      if (survives(bound)) {
        branches.add(stop, bound);
      }
    }
    walk.undo();
  }

  private double surplusUsedBy(int stop) {
    int booking = quotas.booking(stop);
    return surplusOfNextUse(day.item(stop))
        + (booking == Quotas.NONE ? 0 : surplusOfNextUse(booking))
        + prices.budgetPrice(day.price(stop));
  }

  private double surplusOfNextUse(int quota) {
    int used = usage.of(quota);
    return prices.surplus(quota, used) - prices.surplus(quota, used + 1);
  }

  /** The surplus counts on every requirement being met, also on those whose time has passed. */
  private double lossFromMissedRequirements(int lastStop) {
    double loss = 0;
    for (int quota : required) {
      if (usage.of(quota) == 0
          && walk.departure() > quotas.lastJoin(quota)
          && quota != day.item(lastStop)
          && quota != quotas.booking(lastStop)) {
        loss += prices.surplus(quota, 0) + quotas.penalty();
      }
    }
    return loss;
  }
}
