package io.parkplan.peer;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A day as a routing solver sees it: nodes with one time window each, and arcs of fixed length. A
 * stop with several windows has a node for each.
 */
final class Network {
  static final int START = 0;
  static final int END = 1;
  static final int FIRST_STOP = 2;

  private static final int NO_STOP = -1;

  /** Times are minutes after the party's arrival. The stay is the queue and the ride. */
  record Node(
      int stop, int entry, int exit, double opens, double closes, double queue, double stay) {}

  private final Day day;
  private final List<Node> nodes = new ArrayList<>();

  /** Guided local search uses no chance, so the seed shuffles the order in which it meets nodes. */
  Network(Day day, long seed) {
    this.day = day;
    Unmodelled.refuse(
        OrToolsEngine.NAME, day, Unmodelled.CHANGING_SPEEDS, Unmodelled.CHANGING_QUEUES);
    Timing timing = day.timing();
    for (int spot : new int[] {timing.startSpot(), timing.exitSpot()}) {
      nodes.add(new Node(NO_STOP, spot, spot, 0, minutes(), 0, 0));
    }
    for (int stop : day.candidates()) {
      double[] windows = timing.windows(stop);
      double queue = timing.leastQueue(stop);
      int entry = timing.entry(stop);
      for (int i = 0; i < windows.length; i += 2) {
        double opens = Math.max(0, windows[i] - timing.arrive());
        double closes = Math.min(minutes(), windows[i + 1] - timing.arrive());
        if (opens <= closes) {
          int exit = timing.spotAfter(stop, entry);
          nodes.add(
              new Node(stop, entry, exit, opens, closes, queue, queue + timing.minutes(stop)));
        }
      }
    }
    Collections.shuffle(nodes.subList(FIRST_STOP, nodes.size()), new Random(seed));
  }

  Day day() {
    return day;
  }

  int size() {
    return nodes.size();
  }

  Node node(int index) {
    return nodes.get(index);
  }

  /** The length of the party's day. */
  double minutes() {
    return day.timing().leave() - day.timing().arrive();
  }

  double walkMinutes(int from, int to) {
    Timing timing = day.timing();
    return timing.leastWalk(node(from).exit(), node(to).entry());
  }

  double reward(int node) {
    return day.reward(node(node).stop(), 0);
  }

  double meanReward() {
    return stops().mapToDouble(this::reward).average().orElse(0);
  }

  /** The mean walk from a stop to its nearest neighbour in another place. */
  double shortLegMinutes() {
    return stops()
        .mapToDouble(
            from ->
                stops()
                    .mapToDouble(to -> walkMinutes(from, to))
                    .filter(leg -> leg > 0)
                    .min()
                    .orElse(1))
        .average()
        .orElse(1);
  }

  /** The nodes other than the start and the end. */
  IntStream stops() {
    return IntStream.range(FIRST_STOP, size());
  }
}
