package io.parkplan.crowd.simulation;

import io.parkplan.crowd.GuestDay;
import io.parkplan.model.Via;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Step;
import io.parkplan.schedule.Timing;
import java.util.BitSet;

/** A small part of a cohort that moves through the park as one, and remembers its day. */
public final class GuestBatch {
  private final Day day;
  private final Timing timing;
  private final CohortRoute itinerary;
  private final Step step;
  private final double guests;
  private final BitSet made = new BitSet();
  private int position = -1;
  private int spot;
  private double free;

  private double walkMinutes;
  private double queueMinutes;

  /** Stands at the start. {@code day} is the cohort's, with the park's given waits. */
  public GuestBatch(Day day, CohortRoute itinerary, double guests, double arrives) {
    this.day = day;
    this.itinerary = itinerary;
    this.guests = guests;
    timing = day.timing();
    step = new Step(timing);
    spot = timing.startSpot();
    free = arrives;
  }

  double guests() {
    return guests;
  }

  /** The attraction that the batch is heading for, or queueing at. */
  int attraction() {
    return day.item(stop());
  }

  boolean hasPass() {
    return day.via(stop()) != Via.STANDBY;
  }

  /** When it joins that attraction's line. */
  double join() {
    return step.join();
  }

  /** When it would board, going by the wait that the park's file gives. */
  double givenBoarding() {
    return step.postedStart();
  }

  /** Whether boarding then leaves the time to reach the exit. */
  boolean canBoardAt(double time) {
    step.boardAt(time);
    return step.exit() <= timing.leave() + Timing.TOLERANCE;
  }

  private int stop() {
    return itinerary.stop(position);
  }

  /**
   * Heads for the next attraction that can still be joined. Breaks on the way are taken, late if
   * need be.
   *
   * @return false if none is left
   */
  boolean moveOn() {
    while (++position < itinerary.size()) {
      boolean joined = step.approach(spot, free, stop(), Double.NEGATIVE_INFINITY);
      if (day.isBreak(stop())) {
        if (canBoardAt(join())) {
          board(join());
        }
      } else if (joined && join() <= itinerary.latestJoin(position) && canBoardAt(join())) {
        return true;
      }
    }
    return false;
  }

  void board(double time) {
    made.set(position);
    step.boardAt(time);
    walkMinutes += step.walkMinutes();
    queueMinutes += step.queueMinutes();
    spot = step.spot();
    free = step.departure();
  }

  /** Has come to the line, and does not join it. */
  void turnAway() {
    walkMinutes += step.walkMinutes();
    spot = timing.entry(stop());
    free = step.join();
  }

  /** The day that it has had, valued by the tastes of its own cohort. */
  GuestDay dayLived() {
    int[] earlier = new int[day.itemCount()];
    int visits = 0;
    int missed = 0;
    double reward = 0;
    double satisfaction = 0;
    for (int i = 0; i < itinerary.size(); i++) {
      int stop = itinerary.stop(i);
      if (day.isBreak(stop)) {
        continue;
      }
      if (made.get(i)) {
        int item = day.item(stop);
        reward += day.reward(stop, earlier[item]);
        satisfaction += day.worth(item, earlier[item]++);
        visits++;
      } else {
        missed++;
      }
    }
    double walked = walkMinutes + timing.exit(spot, free) - free;
    double fitness = reward - day.queueCost() * queueMinutes - day.walkCost() * walked;
    return new GuestDay(fitness, visits, satisfaction, queueMinutes, walked, missed);
  }
}
