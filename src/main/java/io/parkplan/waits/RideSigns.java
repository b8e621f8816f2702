package io.parkplan.waits;

import io.parkplan.model.signs.Sign;
import java.util.NavigableMap;
import java.util.TreeMap;

/** One ride's signs of today, up to now. There is at least one. */
final class RideSigns {
  private static final double USUAL_INTERVAL_MINUTES = 30;
  private static final double SHORTEST_INTERVAL_MINUTES = 15;
  private static final double LONGEST_INTERVAL_MINUTES = 60;

  private final NavigableMap<Double, Sign> signs = new TreeMap<>();

  void add(double minute, Sign sign) {
    signs.put(minute, sign);
  }

  NavigableMap<Double, Sign> all() {
    return signs;
  }

  double postedAt() {
    return signs.lastKey();
  }

  Sign latest() {
    return signs.lastEntry().getValue();
  }

  /**
   * When the next is due: after the last interval if they come regularly, or else in half an hour.
   */
  double dueAt() {
    double[] times = signs.descendingKeySet().stream().limit(3).mapToDouble(each -> each).toArray();
    boolean regular = times.length == 3 && Math.abs(times[0] - 2 * times[1] + times[2]) <= 2;
    return Math.ceil(
        postedAt()
            + (regular
                ? Math.max(
                    SHORTEST_INTERVAL_MINUTES,
                    Math.min(LONGEST_INTERVAL_MINUTES, times[0] - times[1]))
                : USUAL_INTERVAL_MINUTES));
  }

  /** The latest in each slot. One that is well outside the slots says nothing about them. */
  NavigableMap<Integer, Sign> bySlot(Slots slots) {
    NavigableMap<Integer, Sign> bySlot = new TreeMap<>();
    signs
        .subMap(slots.start(-1), true, slots.start(slots.count() + 1), false)
        .forEach((minute, sign) -> bySlot.put(slots.nearest(minute), sign));
    return bySlot;
  }

  /** For how long it has been seen shut within those hours, up to the latest sign. */
  double minutesShut(Hours usual) {
    return signs.descendingMap().entrySet().stream()
        .takeWhile(sign -> !sign.getValue().isOpen() && usual.contains(sign.getKey()))
        .mapToDouble(sign -> postedAt() - sign.getKey())
        .max()
        .orElse(0);
  }
}
