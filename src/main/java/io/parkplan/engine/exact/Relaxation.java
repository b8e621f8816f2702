package io.parkplan.engine.exact;

import io.parkplan.engine.Search;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The most that a relaxed route can still earn at given {@link Prices}, for each slot of time and
 * state of {@link NgMemory}, both on arriving at the node and on leaving it.
 *
 * <p>A relaxed route makes {@link RelaxedMoves} and may idle between them. So whatever a real route
 * does, a relaxed one can do too, at no more cost.
 */
final class Relaxation {
  /** What the table takes for each state and slot. */
  static final int BYTES_PER_CELL = 2 * Double.BYTES;

  private static final double[] EMPTY = {};

  private final NodeGraph graph;
  private final NgMemory recall;
  private final TimeGrid grid;
  private final RelaxedMoves moves;
  private final int mostStates;
  private final boolean hasInstantStops;
  private final double[] pay;
  private final int[] @Nullable [] masksAfter;
  private double[] arriving = EMPTY;
  private double[] leaving = EMPTY;
  private int width;

  Relaxation(NodeGraph graph, NgMemory recall, TimeGrid grid, long mostBytes) {
    mostStates = (int) Math.min(mostBytes / BYTES_PER_CELL / (grid.slots() + 1), Integer.MAX_VALUE);
    this.graph = graph;
    this.recall = recall;
    this.grid = grid;
    moves = new RelaxedMoves(graph, grid);
    hasInstantStops = Arrays.stream(graph.stops()).anyMatch(moves::isInstant);
    pay = new double[graph.day().stopCount()];
    masksAfter = new int[(graph.size() + 1) * graph.size()][];
  }

  NodeGraph graph() {
    return graph;
  }

  NgMemory recall() {
    return recall;
  }

  TimeGrid grid() {
    return grid;
  }

  RelaxedMoves moves() {
    return moves;
  }

  /** Rules out a route's cycles as far as memory allows. The table must then be solved again. */
  void forbidCycles(int[] relaxedRoute) {
    recall.forbidCycles(relaxedRoute, mostStates);
  }

  /** Fills the table, from the end of the day back. False if the search ended first. */
  boolean solve(Prices prices, Search search) {
    for (int stop : graph.stops()) {
      pay[stop] = prices.pay(stop);
    }
    if (width != recall.stateCount()) {
      resize();
    }
    for (int slot = grid.slots() - 1; slot >= 0; slot--) {
      if (search.isOver()) {
        return false;
      }
      System.arraycopy(arriving, (slot + 1) * width, arriving, slot * width, width);
      System.arraycopy(leaving, (slot + 1) * width, leaving, slot * width, width);
      makeStops(slot);
      do {
        for (int node = 0; node <= graph.size(); node++) {
          walkFrom(node, slot);
        }
        search.count(graph.size() + 1);
      } while (hasInstantStops && makeStops(slot));
    }
    return true;
  }

  /** One more row stands after the last slot, and nothing can be earned from it. */
  private void resize() {
    width = recall.stateCount();
    Arrays.fill(masksAfter, null);
    // The old tables must go before the new ones come, or memory would peak above its limit.
    arriving = EMPTY;
    leaving = EMPTY;
    arriving = new double[width * (grid.slots() + 1)];
    leaving = new double[arriving.length];
    Arrays.fill(arriving, arriving.length - width, arriving.length, Double.NEGATIVE_INFINITY);
    Arrays.fill(leaving, leaving.length - width, leaving.length, Double.NEGATIVE_INFINITY);
  }

  private boolean makeStops(int slot) {
    boolean changed = false;
    for (int node = 0; node < graph.size(); node++) {
      for (int stop : graph.lines(node)) {
        changed |= make(stop, node, slot, arriving);
      }
    }
    for (int stop : graph.roamingBreaks()) {
      for (int node = 0; node <= graph.size(); node++) {
        changed |= make(stop, node, slot, leaving);
      }
    }
    return changed;
  }

  private boolean make(int stop, int node, int slot, double[] table) {
    double departure = moves.departure(stop, slot);
    if (!grid.covers(departure)) {
      return false;
    }
    double gain = pay[stop] - moves.queueCost(stop, slot, departure);
    int cell = cell(node, slot);
    int next = cell(node, grid.slot(departure));
    boolean changed = false;
    for (int mask = recall.maskCount(node) - 1; mask >= 0; mask--) {
      double value = gain + leaving[next + mask];
      if (value > table[cell + mask]) {
        table[cell + mask] = value;
        changed = true;
      }
    }
    return changed;
  }

  private void walkFrom(int node, int slot) {
    int cell = cell(node, slot);
    // Remembering more never earns more, so a walk that fails to beat this cell beats none.
    int poorest = cell + recall.maskCount(node) - 1;
    double exit = moves.exitGain(node, slot);
    if (exit > leaving[poorest]) {
      for (int each = cell; each <= poorest; each++) {
        leaving[each] = Math.max(leaving[each], exit);
      }
    }

    double[] least = graph.leastWalksFrom(node);
    double time = grid.time(slot);
    double walkCost = graph.day().walkCost();
    for (int to = 0; to < least.length; to++) {
      if (onArriving(to, 0, time + least[to]) - walkCost * least[to] <= leaving[poorest]) {
        continue;
      }
      double arrival = moves.arrival(node, to, slot);
      if (grid.covers(arrival)) {
        int next = cell(to, grid.slot(arrival));
        double cost = moves.walkCost(node, to, slot, arrival);
        if (arriving[next] - cost > leaving[poorest]) {
          raise(cell, masksAfter(node, to), next, cost);
        }
      }
    }
  }

  private void raise(int cell, int[] nextMasks, int next, double cost) {
    for (int mask = 0; mask < nextMasks.length; mask++) {
      if (nextMasks[mask] != NgMemory.BARRED) {
        double value = arriving[next + nextMasks[mask]] - cost;
        if (value > leaving[cell + mask]) {
          leaving[cell + mask] = value;
        }
      }
    }
  }

  private int[] masksAfter(int from, int to) {
    int[] masks = masksAfter[from * graph.size() + to];
    if (masks == null) {
      masks = recall.masksAfter(from, to);
      masksAfter[from * graph.size() + to] = masks;
    }
    return masks;
  }

  private int cell(int node, int slot) {
    return slot * width + recall.firstState(node);
  }

  /** The most to be earned from arriving at a node then. */
  double onArriving(int node, int mask, double time) {
    return grid.covers(time)
        ? arriving[cell(node, grid.slot(time)) + mask]
        : Double.NEGATIVE_INFINITY;
  }

  /** The most to be earned from leaving a node then. */
  double onLeaving(int node, int mask, double time) {
    return grid.covers(time)
        ? leaving[cell(node, grid.slot(time)) + mask]
        : Double.NEGATIVE_INFINITY;
  }

  /** What the best relaxed route earns; negative infinity if none is on time. */
  double best() {
    return onLeaving(graph.start(), 0, graph.day().timing().arrive());
  }
}
