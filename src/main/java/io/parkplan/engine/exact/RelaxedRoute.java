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

  /** The best next move so far: its value, and its stop and last slot if it is no walk. */
  private double most;

  private int chosen;
  private int chosenEnding;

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

  /** Makes the next stop. False if the route goes to the exit instead. */
  private boolean advance() {
    SlotWalks.WalkTable walks = moves.walks(slot);
    most = moves.exitGain(node, slot, walks);
    chosen = -1;
    consider(graph.roamingBreaks());
    int goal = -1;
    int arrival = slot;
    for (int to = 0; to < graph.size(); to++) {
      int walk = node * (graph.size() + 1) + to;
      int nextMask = relaxation.masksAfter(node, to)[mask];
      int last =
          nextMask == NgMemory.BARRED ? -1 : Math.min(grid.slots() - 1, slot + walks.last[walk]);
      for (int ending = slot + walks.first[walk]; ending <= last; ending++) {
        double value =
            moves.walkGain(slot, ending, walks.minutes[walk])
                + relaxation.arrivingIn(to, nextMask, ending);
        if (value > most) {
          most = value;
          goal = to;
          arrival = ending;
        }
      }
    }
    if (goal >= 0) {
      mask = relaxation.masksAfter(node, goal)[mask];
      node = goal;
      slot = arrival;
      most = Double.NEGATIVE_INFINITY;
      chosen = -1;
      consider(graph.lines(node));
    }
    if (chosen >= 0) {
      stops.add(chosen);
      slot = chosenEnding;
    }
    return chosen >= 0;
  }

  private void consider(int[] choices) {
    for (int stop : choices) {
      moves.forEachEnding(
          stop,
          slot,
          (ending, gain) -> {
            double value = prices.pay(stop) + gain + relaxation.leavingIn(node, mask, ending);
            if (value > most) {
              most = value;
              chosen = stop;
              chosenEnding = ending;
            }
          });
    }
  }
}
