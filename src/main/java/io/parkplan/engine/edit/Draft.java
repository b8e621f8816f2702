package io.parkplan.engine.edit;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.Arrays;

/** A route that is being changed. Its limits on visits and money are kept; its times may not be. */
final class Draft {
  int[] stops = new int[16];
  int size;

  /** How many stops at the start must stay as they are. */
  final int pinned;

  private final Day day;
  private final Timing timing;
  private final int[] copies;
  private final int[] visits;
  private final int[] uses;
  private double spent;

  /** {@code copies} says by stop how often a route may make it. */
  Draft(Day day, int[] copies, int pinned) {
    this.day = day;
    this.copies = copies;
    this.pinned = pinned;
    timing = day.timing();
    visits = new int[day.itemCount()];
    uses = new int[day.stopCount()];
  }

  void load(int[] route, int length) {
    for (int i = 0; i < size; i++) {
      visits[day.item(stops[i])] = 0;
      uses[stops[i]] = 0;
    }
    spent = 0;
    size = length;
    reserve();
    for (int i = 0; i < length; i++) {
      stops[i] = route[i];
      count(route[i], 1);
    }
  }

  private void reserve() {
    if (size >= stops.length) {
      stops = Arrays.copyOf(stops, 2 * size);
    }
  }

  private void count(int stop, int change) {
    visits[day.item(stop)] += change;
    uses[stop] += change;
    spent += change * day.price(stop);
  }

  /** The stops that may be changed. */
  int free() {
    return size - pinned;
  }

  boolean hasCopyLeft(int stop) {
    return uses[stop] < copies[stop];
  }

  boolean hasVisitLeft(int stop) {
    return visits[day.item(stop)] < day.visitsAllowed(day.item(stop));
  }

  boolean affords(int stop) {
    return day.price(stop) == 0 || day.affords(spent + day.price(stop));
  }

  /** Whether the stop would meet a requirement that the route misses. */
  boolean isWanted(int stop) {
    return isNeeded(stop, 0);
  }

  /** Whether a requirement hangs on this one visit. */
  boolean isRequired(int index) {
    return isNeeded(stops[index], 1);
  }

  private boolean isNeeded(int stop, int count) {
    int item = day.item(stop);
    return (visits[item] == count && day.isRequiredItem(item))
        || (uses[stop] == count && day.isRequiredStop(stop));
  }

  /** What the route would lose with this stop, before walks and queues. */
  double reward(int index) {
    return day.reward(stops[index], visits[day.item(stops[index])] - 1);
  }

  void insert(int index, int stop) {
    reserve();
    System.arraycopy(stops, index, stops, index + 1, size++ - index);
    stops[index] = stop;
    count(stop, 1);
  }

  int remove(int index) {
    int stop = stops[index];
    System.arraycopy(stops, index + 1, stops, index, --size - index);
    count(stop, -1);
    return stop;
  }

  /** Where the party stands before the stop at that index. */
  int spotBefore(int index) {
    for (int i = index - 1; i >= 0; i--) {
      int spot = timing.spotAfter(stops[i], Timing.ANYWHERE);
      if (spot != Timing.ANYWHERE) {
        return spot;
      }
    }
    return timing.startSpot();
  }

  /** Where it next walks to, from the stop at that index on. */
  int spotFrom(int index) {
    for (int i = index; i < size; i++) {
      if (timing.entry(stops[i]) != Timing.ANYWHERE) {
        return timing.entry(stops[i]);
      }
    }
    return timing.exitSpot();
  }

  int[] route() {
    return Arrays.copyOf(stops, size);
  }
}
