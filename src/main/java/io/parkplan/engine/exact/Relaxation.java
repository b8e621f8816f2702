package io.parkplan.engine.exact;

import io.parkplan.engine.Search;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The most that a relaxed route can still earn at given {@link Prices}, for each slot of time and
 * state of {@link NgMemory}, both on arriving at the node and on leaving it.
 *
 * <p>A relaxed route makes {@link RelaxedMoves}. Whatever a real route does, a relaxed one can do
 * too, at no more cost.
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
  private final double[] mostBySlot;

  private boolean fitted;
  private boolean risen;

  /** By node: the goal that was best in the slot after. Trying it first rules most others out. */
  private final int[] likeliest;

  /**
   * By slot and node: the most to be earned from arriving then or later. It rules out most walks at
   * a glance.
   */
  private final float[] ceilings;

  Relaxation(NodeGraph graph, NgMemory recall, TimeGrid grid, long mostBytes) {
    mostStates = (int) Math.min(mostBytes / BYTES_PER_CELL / (grid.slots() + 1), Integer.MAX_VALUE);
    this.graph = graph;
    this.recall = recall;
    this.grid = grid;
    moves = new RelaxedMoves(graph, grid, mostBytes / 4);
    hasInstantStops = Arrays.stream(graph.stops()).anyMatch(moves.stops()::isInstant);
    pay = new double[graph.day().stopCount()];
    mostBySlot = new double[grid.slots()];
    likeliest = new int[graph.size() + 1];
    ceilings = new float[(grid.slots() + 1) * graph.size()];
    Arrays.fill(ceilings, Float.NEGATIVE_INFINITY);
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

  /** Fits the slopes to the table as it was last solved. It must then be solved again. */
  void fitSlopes() {
    moves.fitSlopes(mostBySlot, fitted ? 0.5 : 1);
    fitted = true;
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
      Arrays.fill(arriving, slot * width, (slot + 1) * width, Double.NEGATIVE_INFINITY);
      Arrays.fill(leaving, slot * width, (slot + 1) * width, Double.NEGATIVE_INFINITY);
      SlotWalks.WalkTable walks = moves.walks(slot);
      makeStops(slot);
      do {
        mostBySlot[slot] = Double.NEGATIVE_INFINITY;
        for (int node = 0; node <= graph.size(); node++) {
          walkFrom(node, slot, walks);
          mostBySlot[slot] = Math.max(mostBySlot[slot], leaving[cell(node, slot)]);
        }
        search.count(graph.size() + 1 + width / 8);
      } while (hasInstantStops && makeStops(slot));
    }

    return true;
  }

  private void resize() {
    width = recall.stateCount();
    Arrays.fill(masksAfter, null);
    // The old tables must go before the new ones come, or memory would peak above its limit.
    arriving = EMPTY;
    leaving = EMPTY;
    arriving = new double[width * grid.slots()];
    leaving = new double[arriving.length];
  }

  /** Whether any cell has risen. */
  private boolean makeStops(int slot) {
    risen = false;
    for (int node = 0; node < graph.size(); node++) {
      for (int stop : graph.lines(node)) {
        make(stop, node, slot, arriving);
      }
      int own = slot * graph.size() + node;
      ceilings[own] =
          Math.max(Math.nextUp((float) arriving[cell(node, slot)]), ceilings[own + graph.size()]);
    }
    for (int stop : graph.roamingBreaks()) {
      for (int node = 0; node <= graph.size(); node++) {
        make(stop, node, slot, leaving);
      }
    }
    return risen;
  }

  private void make(int stop, int node, int slot, double[] table) {
    int cell = cell(node, slot);
    moves.forEachEnding(
        stop,
        slot,
        (ending, gain) -> {
          int next = cell(node, ending);
          for (int mask = recall.maskCount(node) - 1; mask >= 0; mask--) {
            double value = pay[stop] + gain + leaving[next + mask];
            if (value > table[cell + mask]) {
              table[cell + mask] = value;
              risen = true;
            }
          }
        });
  }

  private void walkFrom(int node, int slot, SlotWalks.WalkTable walks) {
    int cell = cell(node, slot);
    // Remembering more never earns more, so a walk that fails to beat this cell beats none.
    int poorest = cell + recall.maskCount(node) - 1;
    double exit = moves.exitGain(node, slot, walks);
    for (int each = cell; each <= poorest; each++) {
      leaving[each] = leaving[each] > exit ? leaving[each] : exit;
    }
    int nodes = graph.size();
    int slots = mostBySlot.length;
    double headroom = moves.fall(slot, grid.time(slot + 1));
    double walkCost = graph.day().walkCost();

    for (int i = 0, to = likeliest[node]; i < nodes; i++, to = to + 1 == nodes ? 0 : to + 1) {
      int walk = node * (nodes + 1) + to;
      int soonest = slot + walks.first[walk];
      if (soonest >= slots
          || ceilings[soonest * nodes + to] + headroom - walkCost * walks.minutes[walk]
              <= leaving[poorest]) {
        continue;
      }
      for (int ending = soonest; ending <= slot + walks.last[walk] && ending < slots; ending++) {
        int next = cell(to, ending);
        double gain = moves.walkGain(slot, ending, walks.minutes[walk]);
        if (arriving[next] + gain > leaving[poorest]) {
          double before = leaving[poorest];
          raise(cell, masksAfter(node, to), next, -gain);
          likeliest[node] = leaving[poorest] > before ? to : likeliest[node];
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

  int[] masksAfter(int from, int to) {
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

  double arrivingIn(int node, int mask, int slot) {
    return arriving[cell(node, slot) + mask];
  }

  double leavingIn(int node, int mask, int slot) {
    return leaving[cell(node, slot) + mask];
  }

  /** The most to be earned from arriving at a node then. */
  double onArriving(int node, int mask, double time) {
    return grid.covers(time)
        ? arrivingIn(node, mask, grid.slot(time)) - moves.fall(grid.slot(time), time)
        : Double.NEGATIVE_INFINITY;
  }

  /** The most to be earned from leaving a node then. */
  double onLeaving(int node, int mask, double time) {
    return grid.covers(time)
        ? leavingIn(node, mask, grid.slot(time)) - moves.fall(grid.slot(time), time)
        : Double.NEGATIVE_INFINITY;
  }

  /** What the best relaxed route earns; negative infinity if none is on time. */
  double best() {
    return onLeaving(graph.start(), 0, graph.day().timing().arrive());
  }
}
