package io.parkplan.engine.exact;

import java.util.stream.IntStream;

/**
 * Follows the best relaxed route through a solved table. It guides the tuning, and proves nothing.
 */
final class RelaxedRoute {
  private final NodeGraph graph;
  private final Relaxation relaxation;
  private final Prices prices;
  private final TimeGrid grid;
  private final RelaxedMoves moves;
  private final IntStream.Builder stops = IntStream.builder();
  private int node;
  private int mask;
  private int slot;

  private RelaxedRoute(Relaxation relaxation, Prices prices) {
    this.relaxation = relaxation;
    this.prices = prices;
    graph = relaxation.graph();
    grid = relaxation.grid();
    moves = relaxation.moves();
    node = graph.start();
    slot = grid.slot(graph.day().timing().arrive());
  }

  /** The route's stops, cut short if it loops within a slot for nothing. */
  static int[] of(Relaxation relaxation, Prices prices) {
    RelaxedRoute route = new RelaxedRoute(relaxation, prices);
    int stepsLeft = route.grid.slots() + route.graph.size();
    while (stepsLeft > 0 && route.advance()) {
      stepsLeft--;
    }
    return route.stops.build().toArray();
  }

  /** Makes the next stop, idling first if need be. False if the route goes to the exit instead. */
  private boolean advance() {
    double value = relaxation.onLeaving(node, mask, grid.time(slot));
    for (; slot < grid.slots() && moves.exitGain(node, slot) < value; slot++) {
      if (make(graph.roamingBreaks(), value) || walk(value)) {
        return true;
      }
    }
    return false;
  }

  private boolean walk(double value) {

    for (int to = 0; to < graph.size(); to++) {
      double arrival = moves.arrival(node, to, slot);
      double cost = moves.walkCost(node, to, slot, arrival);
      if (relaxation.onArriving(to, 0, arrival) - cost < value) {
        continue;
      }
      int nextMask = relaxation.recall().masksAfter(node, to)[mask];
      if (nextMask != NgMemory.BARRED
          && relaxation.onArriving(to, nextMask, arrival) - cost >= value) {
        node = to;
        mask = nextMask;
        slot = grid.slot(arrival);
        double onArriving = relaxation.onArriving(node, mask, arrival);
        while (slot < grid.slots() && !make(graph.lines(node), onArriving)) {
          slot++;
        }
        return true;
      }
    }
    return false;
  }

  private boolean make(int[] choices, double value) {
    for (int stop : choices) {
      double departure = moves.departure(stop, slot);
      double gain = prices.pay(stop) - moves.queueCost(stop, slot, departure);
      if (gain + relaxation.onLeaving(node, mask, departure) >= value) {
        stops.add(stop);
        slot = grid.slot(departure);
        return true;
      }
    }
    return false;
  }
}
