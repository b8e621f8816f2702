package io.parkplan.engine.exact;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What a relaxed route remembers, which keeps it out of short cycles (an ng-route relaxation). Each
 * node has a few neighbours. A visit is remembered for as long as the route stays among nodes that
 * have it as a neighbour, and cannot be repeated meanwhile.
 *
 * <p>A <em>state</em> is a node and a mask of the neighbours remembered there. States are numbered
 * node by node, from remembering none to remembering all. Neighbours are added only where the best
 * relaxed route shows a need, so most nodes have one state.
 */
final class NgMemory {
  /** Where a walk leads if its goal is remembered. */
  static final int BARRED = -1;

  private static final int MOST_NEIGHBOURS = 8;

  /** Longer cycles are worth their states only where changing queues make a proof long. */
  private static final int LONGEST_CYCLE = 4;

  private static final int LONGEST_CYCLE_WITH_CURVES = 10;

  private final NodeGraph graph;
  private final int[][] neighbours;
  private final int[] firstStates;

  NgMemory(NodeGraph graph) {
    this.graph = graph;
    neighbours = new int[graph.size() + 1][0];
    firstStates = IntStream.rangeClosed(0, neighbours.length).toArray();
  }

  /** The number of states of all nodes together. */
  int stateCount() {
    return firstStates[neighbours.length];
  }

  int firstState(int node) {
    return firstStates[node];
  }

  int maskCount(int node) {
    return 1 << neighbours[node].length;
  }

  /** The mask of a real route, which remembers all that it may not visit again. */
  int mask(int node, Usage usage) {
    int mask = 0;
    for (int bit = 0; bit < neighbours[node].length; bit++) {
      mask |= usage.isSpent(graph.item(neighbours[node][bit])) ? 1 << bit : 0;
    }
    return mask;
  }

  /** For each mask at one node, the mask after walking to another, or {@link #BARRED}. */
  int[] masksAfter(int from, int to) {
    int[] after = new int[maskCount(from)];
    after[0] = from == to && !graph.isRepeatable(to) ? BARRED : bit(to, from);
    for (int bit = 0; bit < neighbours[from].length; bit++) {
      int neighbour = neighbours[from][bit];
      int added = neighbour == to ? BARRED : bit(to, neighbour);
      for (int mask = 0; mask < 1 << bit; mask++) {
        after[1 << bit | mask] = after[mask] | added;
      }
    }
    return after;
  }

  private int bit(int node, int neighbour) {
    for (int bit = 0; bit < neighbours[node].length; bit++) {
      if (neighbours[node][bit] == neighbour) {
        return 1 << bit;
      }
    }
    return 0;
  }

  /** Rules out a relaxed route's cycles, the shortest first, as far as there is room. */
  void forbidCycles(int[] relaxedRoute, int mostStates) {
    int[] nodes =
        Arrays.stream(relaxedRoute).map(s -> graph.nodeAfter(s, -1)).filter(n -> n >= 0).toArray();
    for (int length = 2;
        length <= (graph.queuesVary() ? LONGEST_CYCLE_WITH_CURVES : LONGEST_CYCLE);
        length++) {
      for (int first = 0; first + length < nodes.length; first++) {
        if (nodes[first] == nodes[first + length] && !graph.isRepeatable(nodes[first])) {
          forbid(nodes[first], Arrays.copyOfRange(nodes, first + 1, first + length), mostStates);
        }
      }
    }
  }

  private void forbid(int repeated, int[] between, int mostStates) {
    int[] forgetful =
        Arrays.stream(between)
            .distinct()
            .filter(n -> n != repeated && bit(n, repeated) == 0)
            .toArray();
    if (Arrays.stream(forgetful).anyMatch(node -> neighbours[node].length == MOST_NEIGHBOURS)
        || stateCount() + Arrays.stream(forgetful).map(this::maskCount).sum() > mostStates) {
      return;
    }
    for (int node : forgetful) {
      neighbours[node] = Arrays.copyOf(neighbours[node], neighbours[node].length + 1);
      neighbours[node][neighbours[node].length - 1] = repeated;
    }
    for (int node = 0; node < neighbours.length; node++) {
      firstStates[node + 1] = firstStates[node] + maskCount(node);
    }
  }
}
