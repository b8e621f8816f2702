package io.parkplan.engine.exact;

import io.parkplan.schedule.Timing;

/**
 * The day cut into slots. A slot's length is a power of two, so that whole minutes fall on the grid
 * without rounding once it is a minute or less.
 */
final class TimeGrid {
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

  /** When a slot begins. */
  double time(int slot) {
    return origin + slot * slotMinutes;
  }
}
