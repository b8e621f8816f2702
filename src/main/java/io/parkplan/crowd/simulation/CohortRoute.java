package io.parkplan.crowd.simulation;

import io.parkplan.model.Attraction;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A cohort's route, with the performance of each show that it means to see. */
public final class CohortRoute {
  public static final CohortRoute EMPTY = new CohortRoute(new int[0], new double[0]);

  private final int[] route;
  private final double[] latestJoins;

  private CohortRoute(int[] route, double[] latestJoins) {
    this.route = route;
    this.latestJoins = latestJoins;
  }

  /**
   * The route without the stops that no longer fit this day. A break or a must-do is kept at the
   * cost of the stops before it.
   */
  public static CohortRoute of(Day day, int[] wanted) {
    Evaluator walk = new Evaluator(day);
    int[] route = wanted;
    for (int fault = firstFault(walk, route); fault >= 0; fault = firstFault(walk, route)) {
      int dropped = lastOptional(day, route, fault);
      int[] before = route;
      route =
          IntStream.range(0, before.length).filter(i -> i != dropped).map(i -> before[i]).toArray();
    }
    List<Attraction> attractions = day.problem().park().attractions();
    double[] latestJoins = new double[route.length];
    walk.clear();
    for (int i = 0; i < route.length; i++) {
      walk.visit(route[i]);
      boolean show = !day.isBreak(route[i]) && attractions.get(day.item(route[i])).isShow();
      latestJoins[i] = show ? walk.join() : Double.MAX_VALUE;
    }
    return new CohortRoute(route, latestJoins);
  }

  /** The first position that breaks a rule, the last if the exit is late, and otherwise -1. */
  private static int firstFault(Evaluator walk, int[] route) {
    walk.clear();
    for (int i = 0; i < route.length; i++) {
      if (walk.visit(route[i]) != 0) {
        return i;
      }
    }
    return walk.lateMinutes() > 0 ? route.length - 1 : -1;
  }

  private static int lastOptional(Day day, int[] route, int upTo) {
    for (int i = upTo; i >= 0; i--) {
      if (!day.isRequiredItem(day.item(route[i])) && !day.isRequiredStop(route[i])) {
        return i;
      }
    }
    return upTo;
  }

  int size() {
    return route.length;
  }

  int stop(int position) {
    return route[position];
  }

  /** The last moment to join the stop at that position, as far as the plan is concerned. */
  double latestJoin(int position) {
    return latestJoins[position];
  }

  public int[] route() {
    return route.clone();
  }

  public boolean hasRouteOf(CohortRoute other) {
    return Arrays.equals(route, other.route);
  }
}
