package io.parkplan.engine.genetic;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import io.parkplan.schedule.Timing;
import java.util.Arrays;

/**
 * Reads a permutation of the stops as a route: its best prefix that is back in time.
 *
 * <p>Two additions cover the rules that the paper lacks, and leave a plain problem untouched. A
 * stop that would break a rule is passed over. And required stops, in the permutation's order, go
 * ahead of a stop that would leave no time for one of them.
 */
final class PrefixDecoder {
  private final Day day;
  private final Evaluator walk;
  private final int[] route;
  private final int[] requiredStops;
  private final boolean[] isRequiredPosition;
  private final boolean[] itemListed;
  private int requiredCount;
  private int nextRequired;
  private int length;
  private RouteScore score;

  PrefixDecoder(Day day, int geneCount) {
    this.day = day;
    walk = new Evaluator(day);
    route = new int[geneCount];
    requiredStops = new int[day.requirementCount()];
    isRequiredPosition = new boolean[geneCount];
    itemListed = new boolean[day.itemCount()];
    score = walk.score();
  }

  /** Decodes an order. The route is then the first {@link #length} entries of {@link #route}. */
  RouteScore decode(int[] order) {
    walk.clear();
    length = 0;
    score = walk.score();
    listRequired(order);
    double leave = day.timing().leave() + Timing.TOLERANCE;
    int requiredPassed = 0;
    for (int position = 0; position < order.length && walk.departure() <= leave; position++) {
      if (!isRequiredPosition[position]) {
        while (nextRequired < requiredCount && crowdsOutRequired(order[position])) {
          makeNextRequired();
        }
        make(order[position]);
      } else if (requiredPassed++ == nextRequired) {
        makeNextRequired();
      }
    }
    return score;
  }

  int[] route() {
    return route;
  }

  int length() {
    return length;
  }

  /** A must-do is represented by whichever of its stops comes first. */
  private void listRequired(int[] order) {
    requiredCount = 0;
    nextRequired = 0;
    if (day.requirementCount() == 0) {
      return;
    }
    Arrays.fill(itemListed, false);
    for (int position = 0; position < order.length; position++) {
      int stop = order[position];
      int item = day.item(stop);
      isRequiredPosition[position] =
          day.isRequiredStop(stop) || (day.isRequiredItem(item) && !itemListed[item]);
      if (isRequiredPosition[position]) {
        itemListed[item] = true;
        requiredStops[requiredCount++] = stop;
      }
    }
  }

  private boolean crowdsOutRequired(int stop) {
    int missingAfter = walk.visit(stop) == 0 ? missingAfterRequired() : 0;
    walk.undo();
    return missingAfter > 0 && missingAfter > missingAfterRequired();
  }

  private int missingAfterRequired() {
    int size = walk.size();
    for (int i = nextRequired; i < requiredCount; i++) {
      if (walk.visit(requiredStops[i]) != 0 || walk.lateMinutes() > 0) {
        walk.undo();
      }
    }
    int missing = walk.missing();
    while (walk.size() > size) {
      walk.undo();
    }
    return missing;
  }

  private void makeNextRequired() {
    int stop = requiredStops[nextRequired++];
    walk.visit(stop);
    boolean endsTheDay = walk.departure() > day.timing().leave() + Timing.TOLERANCE;
    walk.undo();
    if (!endsTheDay) {
      make(stop);
    }
  }

  private void make(int stop) {
    if (walk.visit(stop) != 0) {
      walk.undo();
      return;
    }
    route[walk.size() - 1] = stop;
    RouteScore prefix = walk.score();
    if (prefix.compareTo(score) > 0) {
      score = prefix;
      length = walk.size();
    }
  }
}
