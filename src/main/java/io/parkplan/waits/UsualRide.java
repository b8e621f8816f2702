package io.parkplan.waits;

import io.parkplan.model.Park;
import io.parkplan.model.Wait;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A ride's hours and waits by its history alone, before any sign of today. */
final class UsualRide {
  private final Park park;
  private final Slots slots;
  private final PastRide past;
  private final Hours expected;

  UsualRide(Park park, Slots slots, PastRide past) {
    this.park = park;
    this.slots = slots;
    this.past = past;
    expected = new OpenChance(past, new TreeMap<>()).hours(park, slots);
  }

  boolean isExpectedShut() {
    return expected.isEmpty() || !past.wasEverOpen();
  }

  /** For one that is expected shut, its hours when it runs. Empty if it never did. */
  Hours hours() {
    return isExpectedShut() ? OpenChance.whenRunning(past, park, slots) : expected;
  }

  Wait curve() {
    return curve(slot -> LogScale.minutes(past.usual[slot]));
  }

  Wait curve(IntToDoubleFunction bySlot) {
    NavigableMap<Double, Double> waits = new TreeMap<>();
    IntStream.range(0, slots.count())
        .filter(slot -> !Double.isNaN(past.usual[slot]))
        .forEach(slot -> waits.put(Math.floor(slots.middle(slot)), bySlot.applyAsDouble(slot)));
    return hours().curve(waits);
  }
}
