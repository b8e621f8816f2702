package io.parkplan.waits;

import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;

/** Equal stretches of the park day. The first and the last also stand for what lies beyond them. */
record Slots(double from, int stepMinutes, int count) {

  /** Slots that cover the park's hours. */
  static Slots over(Park park, int stepMinutes) {
    double opens = ParkTime.minutesOf(park.opens());
    return new Slots(
        opens,
        stepMinutes,
        Math.max(1, (int) Math.ceil((ParkTime.minutesOf(park.closes()) - opens) / stepMinutes)));
  }

  double start(int slot) {
    return from + (double) slot * stepMinutes;
  }

  double middle(int slot) {
    return start(slot) + stepMinutes / 2.0;
  }

  /** The slot that holds a time; it may be out of range. */
  int of(double minute) {
    return (int) Math.floor((minute - from) / stepMinutes + 1e-9);
  }

  int nearest(double minute) {
    return Math.max(0, Math.min(count - 1, of(minute)));
  }
}
