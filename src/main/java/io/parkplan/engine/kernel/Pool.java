package io.parkplan.engine.kernel;

import io.parkplan.engine.edit.Dice;

/** The stops that the next refill chooses from, each once. */
final class Pool {
  /** The chance of passing over a near stop, so that farther ones get their turn. */
  private static final double SKIP = 0.3;

  final int[] stops;
  int size;

  private final DayTables tables;
  private final boolean[] present;
  private final Dice dice;

  Pool(DayTables tables, Dice dice) {
    this.dice = dice;
    this.tables = tables;
    stops = new int[tables.stops.length];
    present = new boolean[tables.day.stopCount()];
  }

  void clear() {
    while (size > 0) {
      present[stops[--size]] = false;
    }
  }

  boolean add(int stop) {
    if (present[stop]) {
      return false;
    }
    present[stop] = true;
    stops[size++] = stop;
    return true;
  }

  /** Adds every line of a stop's attraction, so that a refill can change to or from a pass. */
  void addLines(int stop) {
    for (int line : tables.lines(stop)) {
      add(line);
    }
  }

  /** Adds up to {@code count} stops near a spot that the tour could still make. */
  void addNear(Tour tour, int spot, int count) {
    int wanted = count;
    int[] nearest = tables.near(spot);
    for (int i = 0; i < nearest.length && wanted > 0; i++) {
      if (tour.tally.allows(nearest[i]) && !dice.chance(SKIP) && add(nearest[i])) {
        wanted--;
      }
    }
  }

  /** Draws so many times from all stops, and adds those that the tour could still make. */
  void addRandom(Tour tour, int draws) {
    int[] all = tables.stops;
    boolean every = draws >= all.length;
    for (int i = 0; i < Math.min(draws, all.length); i++) {
      int stop = all[every ? i : dice.below(all.length)];
      if (tour.tally.allows(stop)) {
        add(stop);
      }
    }
  }

  /** Adds the stops that would meet a requirement which the tour misses. */
  void addRequired(Tour tour) {
    if (tour.tally.missing() > 0) {
      for (int stop : tables.requiredStops) {
        if (tour.tally.meets(stop) > 0) {
          add(stop);
        }
      }
    }
  }
}
