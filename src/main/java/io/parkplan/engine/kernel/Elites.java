package io.parkplan.engine.kernel;

import io.parkplan.schedule.RouteScore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The best routes found, kept apart so that they do not all sink into one local optimum. */
final class Elites {
  private final List<Member> members = new ArrayList<>();
  private final int stopCount;

  @SuppressWarnings("ArrayRecordComponent") // Members are only ever compared by identity.
  private record Member(int[] route, RouteScore score) {}

  Elites(int stopCount) {
    this.stopCount = stopCount;
  }

  int size() {
    return members.size();
  }

  /** The route of that rank, 0 being the best. */
  int[] route(int rank) {
    return members.get(rank).route();
  }

  /**
   * Adds a route unless a better one is like it, and drops worse ones that are like it.
   *
   * @param apart the share of their legs in which two routes must differ
   */
  void offer(int[] route, RouteScore score, double apart, int capacity) {
    int[] next = new int[stopCount];
    for (int i = 0; i + 1 < route.length; i++) {
      next[route[i]] = route[i + 1] + 1;
    }
    List<Member> alike =
        members.stream()
            .filter(each -> difference(next, route.length, each.route()) <= apart)
            .toList();
    if (alike.stream().allMatch(each -> score.compareTo(each.score()) >= 0)) {
      members.removeAll(alike);
      members.add(new Member(route, score));
      members.sort(Comparator.comparing(Member::score).reversed());
    }
    members.subList(Math.min(capacity, members.size()), members.size()).clear();
  }

  /** The share of legs that two routes do not have in common, in either direction. */
  private static double difference(int[] next, int length, int[] other) {
    int common = 0;
    for (int i = 0; i + 1 < other.length; i++) {
      if (next[other[i]] == other[i + 1] + 1 || next[other[i + 1]] == other[i] + 1) {
        common++;
      }
    }
    return 1 - (double) common / Math.max(1, Math.max(length, other.length) - 1);
  }
}
