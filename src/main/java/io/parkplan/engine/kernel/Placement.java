package io.parkplan.engine.kernel;

import io.parkplan.schedule.Timing;

/** Finds the cheapest gap for a stop, and keeps what it found until the next call. */
final class Placement {
  /** The chance of overlooking a gap, so that refills differ. */
  private static final double BLINK = 0.02;

  /** The share of refills that allow for a delay's effect on later queues. */
  private static final double KNOCK_ON = 0.9;

  /** The gap found, or -1. */
  int gap;

  /** The minutes that the stop would take up there. */
  double minutes;

  /** The fitness that its walking and queueing would cost. */
  double cost;

  private final DayTables network;
  private final Timing timing;
  private final Dice dice;
  private final double walkCost;
  private final double queueCost;
  private double timePrice = 1;
  private double idleWeight;
  private double least;
  private boolean knockOn;

  Placement(DayTables network, Dice dice) {
    this.network = network;
    this.dice = dice;
    timing = network.timing;
    walkCost = network.day.walkCost();
    queueCost = network.day.queueCost();
  }

  /**
   * Sets how gaps are ranked.
   *
   * @param price the fitness that a minute of the day is worth
   * @param idle how much a minute of waiting for a window counts, from 0 to 1
   */
  void weigh(double price, double idle) {
    timePrice = price;
    idleWeight = idle;
    knockOn = network.hasCurves && dice.chance(KNOCK_ON);
  }

  /** Looks at the gaps {@code from} to {@code to}, for one that keeps the whole tour on time. */
  boolean find(Tour tour, int stop, int from, int to) {
    gap = -1;
    least = Double.POSITIVE_INFINITY;
    if (network.timeless) {
      scanTimeless(tour, stop, from, to, tour.spare);
    } else {
      scan(tour, stop, from, to);
    }
    return gap >= 0;
  }

  /** Looks for the cheapest gap in which the stop itself is on time, whatever follows it. */
  boolean force(Tour tour, int stop) {
    gap = -1;
    least = Double.POSITIVE_INFINITY;
    if (network.timeless) {
      scanTimeless(tour, stop, 0, tour.size, Double.POSITIVE_INFINITY);
    } else {
      for (int at = 0; at <= tour.size; at++) {
        consider(tour, stop, at, false);
      }
    }
    return gap >= 0;
  }

  private void scanTimeless(Tour tour, int stop, int from, int to, double spare) {
    double stay = network.leastStay[stop];
    float[] toStop = network.minutesTo(network.entry(stop));
    float[] fromStop = network.minutesFrom(network.exit(stop));
    double shortest = spare - stay + Timing.TOLERANCE;
    for (int at = from; at <= to; at++) {
      double detour =
          toStop[tour.origin[at]]
              + fromStop[tour.target[at]]
              - (tour.arrival[at] - tour.departure[at]);
      if (detour <= shortest && !dice.chance(BLINK)) {
        shortest = detour;
        gap = at;
      }
    }
    minutes = shortest + stay;
    cost = walkCost * shortest + queueCost * timing.leastQueue(stop);
  }

  private void scan(Tour tour, int stop, int from, int to) {
    float[] toStop = network.minutesTo(network.entry(stop));
    float[] fromStop = network.minutesFrom(network.exit(stop));
    double stay = network.leastStay[stop];
    double done = network.opens[stop] + stay;
    double shuts = network.shuts[stop];
    double ride = timing.minutes(stop);
    float[] queues = timing.hasFixedQueue(stop) ? null : network.queues(stop);
    double dayStart = timing.arrive();
    boolean located = network.entry(stop) != network.anywhere;
    for (int at = from; at <= to && tour.departure[at] <= shuts; at++) {
      double latest = tour.latest[at] + Timing.TOLERANCE;
      if (done > latest) {
        continue;
      }
      double there = tour.departure[at] + toStop[tour.origin[at]];
      double onward = fromStop[tour.target[at]];
      if (there + stay + onward > latest || done + onward > latest || there > shuts) {
        continue;
      }
      double queue = stay - ride;
      if (queues != null) {
        // Nobody overtakes, so the party boards no sooner than one that joined at the last tick.
        queue = queues[(int) ((there - dayStart) * (1 / DayTables.TICK_MINUTES))];
        if (there - DayTables.TICK_MINUTES + queue + ride + onward > latest) {
          continue;
        }
      }
      double detour = there - tour.departure[at] + onward - tour.leastWalk[at];
      double taken = detour + queue + ride;
      double later = knockOn ? tour.knockOn(at) * taken : 0;
      if (walkCost * detour + queueCost * (queue + later) + timePrice * (taken + later) < least
          || !located
          || tour.target[at] == network.anywhere) {
        consider(tour, stop, at, true);
      }
    }
  }

  private void consider(Tour tour, int stop, int at, boolean keepRestOnTime) {
    int spot = tour.origin[at];
    double arrival = timing.walk(tour.departure[at], timing.metres(spot, timing.entry(stop)));
    double join = timing.join(stop, arrival);
    if (join == Double.POSITIVE_INFINITY) {
      return;
    }
    double start = timing.start(stop, join);
    double time = start + timing.minutes(stop);
    int next = at;
    // Breaks that are taken on the spot move to the new stop, and the onward walk follows them.
    while (tour.target[next] == network.anywhere) {
      int pause = tour.stops[next++];
      double begin = timing.join(pause, time);
      if (begin == Double.POSITIVE_INFINITY && keepRestOnTime) {
        return;
      }
      time = (begin == Double.POSITIVE_INFINITY ? time : begin) + timing.minutes(pause);
    }
    double onward =
        timing.walk(time, timing.metres(timing.spotAfter(stop, spot), tour.target[next]));
    if (keepRestOnTime && onward > tour.latest[next] + Timing.TOLERANCE / 2) {
      return;
    }
    double detour =
        arrival - tour.departure[at] + onward - time - (tour.arrival[next] - tour.departure[next]);
    double taken = detour + start - join + timing.minutes(stop) + idleWeight * (join - arrival);
    double later = knockOn ? tour.knockOn(next) * taken : 0;
    double price = walkCost * detour + queueCost * (start - join + later);
    taken += later;
    if (price + timePrice * taken < least && !dice.chance(BLINK)) {
      least = price + timePrice * taken;
      gap = at;
      minutes = taken;
      cost = price;
    }
  }
}
