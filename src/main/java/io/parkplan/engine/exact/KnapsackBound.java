package io.parkplan.engine.exact;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;

/**
 * A first bound, cheap enough for any size and budget: the day is a knapsack, and each visit takes
 * its shortest walk and its shortest queue. Its prices are where the tuning starts.
 */
final class KnapsackBound {
  private static final int SEARCH_STEPS = 60;

  private final Day day;
  private final Quotas quotas;
  private final int[] stops;
  private final double[] minutes;
  private final double[] costs;
  private final double minuteValue;

  KnapsackBound(NodeGraph graph, Quotas quotas) {
    this.quotas = quotas;
    day = graph.day();
    stops = graph.stops();
    minutes = new double[stops.length];
    costs = new double[stops.length];
    Timing timing = day.timing();
    for (int i = 0; i < stops.length; i++) {
      double walk = graph.leastWalkTo(stops[i], from -> true);
      double queue = timing.leastQueue(stops[i]);
      minutes[i] = walk + queue + timing.minutes(stops[i]);
      costs[i] = walk * day.walkCost() + queue * day.queueCost();
    }
    minuteValue = bestMinuteValue();
  }

  /** The bound is convex in the value of a minute, and grows once that exceeds the average. */
  private double bestMinuteValue() {
    double low = 0;
    double high = quotas.penalty() / Math.max(1, dayMinutes());
    for (int step = 0; step < SEARCH_STEPS; step++) {
      double third = (high - low) / 3;
      if (boundAt(low + third) <= boundAt(high - third)) {
        high -= third;
      } else {
        low += third;
      }
    }
    return low;
  }

  private double dayMinutes() {
    return day.timing().leave() + Timing.TOLERANCE - day.timing().arrive();
  }

  private double boundAt(double perMinute) {
    return perMinute * dayMinutes() + pricesAt(perMinute).surplus();
  }

  private Prices pricesAt(double perMinute) {
    double[] prices = new double[quotas.count() + 1];
    for (int stop : stops) {
      prices[day.item(stop)] = Double.POSITIVE_INFINITY;
    }
    for (int i = 0; i < stops.length; i++) {
      int item = day.item(stops[i]);
      prices[item] = Math.min(prices[item], costs[i] + perMinute * minutes[i]);
    }
    return new Prices(day, quotas, prices);
  }

  /** No route has more value. */
  double value() {
    return boundAt(minuteValue);
  }

  Prices prices() {
    return pricesAt(minuteValue);
  }
}
