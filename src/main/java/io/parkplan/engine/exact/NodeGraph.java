package io.parkplan.engine.exact;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.Arrays;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Where a route can go. A <em>node</em> is an item that can be visited and has a place of its own;
 * one more node, the last, is the start. A break that is taken anywhere leaves the node as it is.
 */
final class NodeGraph {
  private static final double ROUNDING = 1e-11;

  private final Day day;
  private final int[] stops;
  private final int[] roamingBreaks;
  private final int[][] lines;
  private final int[] nodeOfStop;
  private final int[] entries;
  private final int[] exits;
  private final double[][] leastWalks;

  NodeGraph(Day day) {
    this.day = day;
    Timing timing = day.timing();
    stops = IntStream.range(0, day.stopCount()).filter(stop -> day.usesAllowed(stop) > 0).toArray();
    roamingBreaks = Arrays.stream(stops).filter(s -> timing.entry(s) == Timing.ANYWHERE).toArray();
    lines =
        Arrays.stream(stops)
            .filter(stop -> timing.entry(stop) != Timing.ANYWHERE)
            .boxed()
            .collect(Collectors.groupingBy(day::item, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
    nodeOfStop = new int[day.stopCount()];
    Arrays.fill(nodeOfStop, -1);
    entries = new int[lines.length];
    exits = new int[lines.length + 1];
    exits[lines.length] = timing.startSpot();
    for (int node = 0; node < lines.length; node++) {
      entries[node] = timing.entry(lines[node][0]);
      exits[node] = timing.spotAfter(lines[node][0], entries[node]);
      for (int stop : lines[node]) {
        nodeOfStop[stop] = node;
      }
    }
    leastWalks = new double[exits.length][entries.length];
    for (int from = 0; from < exits.length; from++) {
      for (int to = 0; to < entries.length; to++) {
        leastWalks[from][to] = Math.max(0, timing.leastWalk(exits[from], entries[to]) - ROUNDING);
      }
    }
  }

  Day day() {
    return day;
  }

  /** Every stop that a route could make. */
  int[] stops() {
    return stops;
  }

  boolean queuesVary() {
    return !Arrays.stream(stops).allMatch(day.timing()::hasFixedQueue);
  }

  /** The breaks that are taken wherever the party stands. */
  int[] roamingBreaks() {
    return roamingBreaks;
  }

  /** The number of nodes, not counting the start. */
  int size() {
    return lines.length;
  }

  int start() {
    return lines.length;
  }

  /** The stops that visit a node. */
  int[] lines(int node) {
    return lines[node];
  }

  int item(int node) {
    return day.item(lines[node][0]);
  }

  /** Whether a route may come to a node more than once. */
  boolean isRepeatable(int node) {
    return node < lines.length && day.visitsAllowed(item(node)) > 1;
  }

  int nodeAfter(int stop, int nodeBefore) {
    return nodeOfStop[stop] < 0 ? nodeBefore : nodeOfStop[stop];
  }

  /** The spot at which a node is joined. */
  int entry(int node) {
    return entries[node];
  }

  /** The spot at which a node sets the party down. */
  int exit(int node) {
    return exits[node];
  }

  /**
   * The least minutes of walking to a stop from a node that passes the test; infinite if none does.
   */
  double leastWalkTo(int stop, IntPredicate origins) {
    int to = nodeOfStop[stop];
    if (to < 0) {
      return 0;
    }
    double least = Double.POSITIVE_INFINITY;
    for (int from = 0; from <= lines.length; from++) {
      double minutes = leastWalks[from][to];
      if (minutes < least && (from != to || isRepeatable(to)) && origins.test(from)) {
        least = minutes;
      }
    }
    return least;
  }
}
