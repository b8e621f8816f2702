package io.parkplan.engine.kernel;

import io.parkplan.engine.edit.Dice;
import io.parkplan.schedule.Step;
import io.parkplan.schedule.Timing;

/** Finds the cheapest gap for a stop, and keeps what it found until the next call. */
final class Placement {
  /**
   * The chance of overlooking a gap, so that refills differ. Some tiny parks need it to reach their
   * optimum.
   */
  private static final double BLINK = 0.02;

  /** The share of refills that allow for a delay's effect on later queues. */
  private static final double KNOCK_ON = 0.9;

  /** The gap found, or -1. */
  int gap;

  /** The minutes that the stop would take up there. */
  double minutes;

  /** The fitness that its walking and queueing would cost. */
  double cost;

  private final DayTables tables;
  private final Timing timing;
  private final Step step;
  private final Dice dice;
  private final double walkCost;
  private final double queueCost;
  private double timePrice = 1;
  private double idleWeight;
  private double least;
  private boolean knockOn;

  Placement(DayTables tables, Dice dice) {
    this.tables = tables;
    this.dice = dice;
    timing = tables.timing;
    step = new Step(timing);
    walkCost = tables.day.walkCost();
    queueCost = tables.day.queueCost();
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
    knockOn = tables.hasCurves && dice.chance(KNOCK_ON);
  }

  /** Looks at the gaps {@code from} to {@code to}, for one that keeps the whole tour on time. */
  boolean find(Tour tour, int stop, int from, int to) {
    gap = -1;
    least = Double.POSITIVE_INFINITY;
    if (tables.timeless) {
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
    if (tables.timeless) {
      scanTimeless(tour, stop, 0, tour.size, Double.POSITIVE_INFINITY);
    } else {
      for (int at = 0; at <= tour.size; at++) {
        consider(tour, stop, at, false);
      }
    }
    return gap >= 0;
  }

  private void scanTimeless(Tour tour, int stop, int from, int to, double spare) {
    double stay = tables.leastStay[stop];
    float[] toStop = tables.minutesTo(tables.entry(stop));
    float[] fromStop = tables.minutesFrom(tables.exit(stop));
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
    float[] toStop = tables.minutesTo(tables.entry(stop));
    float[] fromStop = tables.minutesFrom(tables.exit(stop));
    double stay = tables.leastStay[stop];
    double done = tables.opens[stop] + stay;
    double shuts = tables.shuts[stop];
    double ride = timing.minutes(stop);
    float[] queues = timing.hasFixedQueue(stop) ? null : tables.queues(stop);
    double dayStart = timing.arrive();
    boolean located = tables.entry(stop) != tables.anywhere;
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
          || tour.target[at] == tables.anywhere) {
        consider(tour, stop, at, true);
      }
    }
  }

  private void consider(Tour tour, int stop, int at, boolean keepRestOnTime) {
    if (!step.approach(tour.origin[at], tour.departure[at], stop, Double.NEGATIVE_INFINITY)) {
      return;
    }
    step.boardAt(step.postedStart());
    double walk = step.walkMinutes();
    double free = step.freeMinutes();
    double queue = step.queueMinutes();
    int next = at;
    // Breaks that are taken on the spot move to the new stop, and the onward walk follows them.
    while (tour.target[next] == tables.anywhere) {
      if (!step.take(step.spot(), step.departure(), tour.stops[next++]) && keepRestOnTime) {
        return;
      }
    }
    double onward = timing.arrival(step.spot(), tour.target[next], step.departure());
    if (keepRestOnTime && onward > tour.latest[next] + Timing.TOLERANCE / 2) {
      return;
    }
    double detour = walk + onward - step.departure() - (tour.arrival[next] - tour.departure[next]);
    double taken = detour + queue + timing.minutes(stop) + idleWeight * free;
    double later = knockOn ? tour.knockOn(next) * taken : 0;
    double price = walkCost * detour + queueCost * (queue + later);
    taken += later;
    if (price + timePrice * taken < least && !dice.chance(BLINK)) {
      least = price + timePrice * taken;
      gap = at;
      minutes = taken;
      cost = price;
    }
  }
}
