package io.parkplan.engine.edit;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Step;
import io.parkplan.schedule.Timing;

/**
 * Makes a late draft punctual by dropping stops, mostly those that give least for their minutes.
 */
final class Trimmer {
  /** By how much chance may raise a stop's worth. */
  private static final double NOISE = 2;

  private final Timing timing;
  private final Step step;
  private final Dice dice;
  private int[] spots = new int[0];
  private double[] departures = new double[0];
  private double[] arrivals = new double[0];

  Trimmer(Day day, Dice dice) {
    timing = day.timing();
    step = new Step(timing);
    this.dice = dice;
  }

  /**
   * Drops stops until the draft is on time, or none is left that may go.
   *
   * @param spared stops that go last, like those that a requirement hangs on
   */
  void trim(Draft draft, int[] spared, int sparedCount) {
    if (spots.length < draft.size + 2) {
      spots = new int[2 * draft.size + 2];
      departures = new double[spots.length];
      arrivals = new double[spots.length];
    }
    spots[0] = timing.startSpot();
    departures[0] = timing.arrive();
    int timed = 0;
    for (int late = time(draft, timed); late >= 0 && draft.free() > 0; late = time(draft, timed)) {
      timed = weakest(draft, Math.min(late, draft.size - 1), spared, sparedCount);
      draft.remove(timed);
    }
  }

  /** Times the draft from an index on. Gives the first late stop, its size for the exit, or -1. */
  private int time(Draft draft, int from) {
    for (int i = from; i < draft.size; i++) {
      boolean joined = step.take(spots[i], departures[i], draft.stops[i]);
      arrivals[i] = step.arrival();
      spots[i + 1] = step.spot();
      departures[i + 1] = step.departure();
      if (!joined && i >= draft.pinned) {
        arrivals[i + 1] = timing.arrival(spots[i + 1], draft.spotFrom(i + 1), departures[i + 1]);
        return i;
      }
    }
    arrivals[draft.size] = timing.exit(spots[draft.size], departures[draft.size]);
    return arrivals[draft.size] > timing.leave() + Timing.TOLERANCE ? draft.size : -1;
  }

  private int weakest(Draft draft, int last, int[] spared, int sparedCount) {
    int weakest = last;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = last; i >= draft.pinned; i--) {
      double saved =
          arrivals[i + 1] - departures[i] - timing.leastWalk(spots[i], draft.spotFrom(i + 1));
      double worth = (1 + NOISE * dice.share()) * draft.reward(i) / (saved > 1e-9 ? saved : 1e-9);
      if (isAmong(draft.stops[i], spared, sparedCount) || draft.isRequired(i)) {
        worth = 1e30 * (1 + dice.share());
      }
      if (worth < lowest) {
        lowest = worth;
        weakest = i;
      }
    }
    return weakest;
  }

  private static boolean isAmong(int stop, int[] stops, int count) {
    for (int i = 0; i < count; i++) {
      if (stops[i] == stop) {
        return true;
      }
    }
    return false;
  }
}
