package io.parkplan.engine.exact;

import io.parkplan.schedule.Timing;

/**
 * The day cut into slots. A slot's length is a power of two, so that whole minutes fall on the grid
 * without rounding once it is a minute or less.
 */
final class TimeGrid {
  private static final double ROUNDING = 1e-11;

  private final double origin;
  private final double slotMinutes;
  private final double slotsPerMinute;
  private final double end;

  /** The finest grid with about {@code mostSlots} slots or fewer. */
  TimeGrid(Timing timing, int mostSlots) {
    origin = Math.floor(timing.arrive());
    end = timing.leave() + Timing.TOLERANCE;
    double least = Math.max(1, timing.leave() - origin) / mostSlots;
    slotMinutes = Math.scalb(1.0, Math.getExponent(Math.nextDown(least)) + 1);
    slotsPerMinute = 1 / slotMinutes;
  }

  int slots() {
    return slot(end) + 1;
  }

  double slotMinutes() {
    return slotMinutes;
  }

  /** Whether a time is early enough to have a slot. */
  boolean covers(double time) {
    return time <= end;
  }

  int slot(double time) {
    return (int) ((time - origin) * slotsPerMinute);
  }

  /**
   * The last slot that a stretch of time reaches. One that it only touches does not count, as a
   * slot's bound also holds at its end.
   */
  int lastSlot(double from, double to) {
    return Math.max(slot(from), slot(Math.min(to - ROUNDING, end)));
  }

  /** When a slot begins. */
  double time(int slot) {
    return origin + slot * slotMinutes;
  }
}
