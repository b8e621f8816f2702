package io.parkplan.waits;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When a line can be joined, as ascending stretches in minutes of the park day. Immutable. */
record Hours(List<Stretch> stretches) {

  /** Both ends belong to it. */
  record Stretch(double from, double to) {}

  /** Puts the stretches in order, and makes one of those that touch. */
  Hours {
    List<Stretch> joined = new ArrayList<>();
    for (Stretch next :
        stretches.stream()
            .filter(each -> each.from() <= each.to())
            .sorted(Comparator.comparingDouble(Stretch::from))
            .toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && next.from() <= joined.get(last).to() + 1) {
        joined.set(
            last, new Stretch(joined.get(last).from(), Math.max(joined.get(last).to(), next.to())));
      } else {
        joined.add(next);
      }
    }
    stretches = List.copyOf(joined);
  }

  static Hours of(Park park, Attraction ride) {
    List<Window> open =
        ride.open().isEmpty() ? List.of(new Window(park.opens(), park.closes())) : ride.open();
    return new Hours(
        open.stream()
            .map(
                window ->
                    new Stretch(ParkTime.minutesOf(window.from()), ParkTime.minutesOf(window.to())))
            .toList());
  }

  /** The open slots, within the park's hours. Each ends a minute before the next posting. */
  static Hours of(Park park, Slots slots, IntPredicate open) {
    double opens = ParkTime.minutesOf(park.opens());
    double closes = ParkTime.minutesOf(park.closes());
    return new Hours(
        IntStream.range(0, slots.count())
            .filter(open)
            .mapToObj(
                slot ->
                    new Stretch(
                        slot == 0 ? opens : Math.max(opens, slots.start(slot)),
                        slot == slots.count() - 1
                            ? closes
                            : Math.min(closes, slots.start(slot + 1) - 1)))
            .toList());
  }

  boolean isEmpty() {
    return stretches.isEmpty();
  }

  boolean contains(double minute) {
    return stretches.stream().anyMatch(each -> each.from() <= minute && minute <= each.to());
  }

  double last() {
    return stretches.get(stretches.size() - 1).to();
  }

  /** What is left of them from that time on. */
  Hours from(double minute) {
    return new Hours(
        stretches.stream()
            .map(each -> new Stretch(Math.max(minute, each.from()), each.to()))
            .toList());
  }

  Hours until(double minute) {
    return new Hours(
        stretches.stream()
            .map(each -> new Stretch(each.from(), Math.min(minute, each.to())))
            .toList());
  }

  Hours and(double from, double to) {
    return new Hours(Stream.concat(stretches.stream(), Stream.of(new Stretch(from, to))).toList());
  }

  List<Window> windows() {
    return stretches.stream()
        .map(
            each ->
                new Window(
                    new ParkTime(each.from()).toLocalTime(), new ParkTime(each.to()).toLocalTime()))
        .toList();
  }

  /** A curve through those waits, to a tenth of a minute, with no point after the last joining. */
  Wait curve(NavigableMap<Double, Double> waits) {
    double last = Math.floor(last());
    NavigableMap<Double, Double> points = new TreeMap<>(waits.headMap(last, true));
    Map.Entry<Double, Double> before = points.lastEntry();
    Map.Entry<Double, Double> after = waits.higherEntry(last);
    if (after != null) {
      points.put(
          last,
          before == null
              ? after.getValue()
              : before.getValue()
                  + (after.getValue() - before.getValue())
                      * (last - before.getKey())
                      / (after.getKey() - before.getKey()));
    }
    return new Wait.Curve(
        points.entrySet().stream()
            .map(
                point ->
                    new Wait.Point(
                        new ParkTime(point.getKey()).toLocalTime(),
                        Math.rint(10 * point.getValue()) / 10))
            .toList());
  }
}
