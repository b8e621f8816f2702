package io.parkplan.backtest;

import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import io.parkplan.model.signs.Observation;
import io.parkplan.model.signs.Sign;
import io.parkplan.waits.Posting;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The signs of one real day. A posting holds until the next, and the first also before it. */
final class RealDay {
  /** Past this, a gap in the log is taken for a shut line. */
  private static final double LONGEST_HOLD_MINUTES = 90;

  private static final double LONGEST_LEAD_MINUTES = 30;

  private final LocalDate date;
  private final Map<String, NavigableMap<Double, Double>> signs = new TreeMap<>();

  RealDay(LocalDate date) {
    this.date = date;
  }

  /** The days of a history on which any line was open, in order. */
  static NavigableMap<LocalDate, RealDay> allIn(Map<String, List<Posting>> history) {
    NavigableMap<LocalDate, RealDay> days = new TreeMap<>();
    history.forEach(
        (ride, postings) ->
            postings.forEach(
                posting ->
                    days.computeIfAbsent(posting.day(), RealDay::new)
                        .post(ride, posting.minute(), posting.waitMinutes())));
    days.values()
        .removeIf(
            day ->
                day.signs.values().stream()
                    .flatMap(sign -> sign.values().stream())
                    .allMatch(wait -> wait.isNaN()));
    return days;
  }

  void post(String ride, double minute, double waitMinutes) {
    signs.computeIfAbsent(ride, unused -> new TreeMap<>()).put(minute, waitMinutes);
  }

  LocalDate date() {
    return date;
  }

  /** What the ride's sign shows then; empty if its line is shut. */
  OptionalDouble waitAt(String ride, double minute) {
    NavigableMap<Double, Double> sign = signs.getOrDefault(ride, Collections.emptyNavigableMap());
    Map.Entry<Double, Double> posting =
        Optional.ofNullable(sign.floorEntry(minute)).orElse(sign.firstEntry());
    if (posting == null) {
      return OptionalDouble.empty();
    }
    boolean holds =
        minute >= posting.getKey() - LONGEST_LEAD_MINUTES
            && minute <= posting.getKey() + LONGEST_HOLD_MINUTES;
    return !holds || posting.getValue().isNaN()
        ? OptionalDouble.empty()
        : OptionalDouble.of(posting.getValue());
  }

  /**
   * What a guest has seen by then. Signs go up when the park opens, before a log's first posting.
   */
  List<Observation> observedUpTo(double minute, List<String> rides) {
    Map<Double, Map<String, Sign>> seen = new TreeMap<>();
    for (String ride : rides) {
      NavigableMap<Double, Double> posted =
          new TreeMap<>(
              signs.getOrDefault(ride, Collections.emptyNavigableMap()).headMap(minute, true));
      double shown = waitAt(ride, minute).orElse(Double.NaN);
      if (posted.isEmpty() || !posted.lastEntry().getValue().equals(shown)) {
        posted.put(minute, shown);
      }
      posted.forEach(
          (at, wait) ->
              seen.computeIfAbsent(Math.floor(at), key -> new LinkedHashMap<>())
                  .put(ride, wait.isNaN() ? Sign.CLOSED : Sign.of(wait)));
    }
    return seen.entrySet().stream()
        .map(entry -> new Observation(new ParkTime(entry.getKey()).toLocalTime(), entry.getValue()))
        .toList();
  }

  /** The park as it turned out. */
  Park asItWas(Park park) {
    double opens = ParkTime.minutesOf(park.opens());
    double closes = ParkTime.minutesOf(park.closes());
    return park.withEach(
        ride -> {
          List<Wait.Point> points = new ArrayList<>();
          List<Window> open = new ArrayList<>();
          for (double from = opens; from <= closes; from++) {
            OptionalDouble wait = waitAt(ride.id(), from);
            if (wait.isPresent()) {
              double to = from;
              while (to < closes && waitAt(ride.id(), to + 1).equals(wait)) {
                to++;
              }
              Window window =
                  new Window(new ParkTime(from).toLocalTime(), new ParkTime(to).toLocalTime());
              open.add(window);
              Stream.of(window.from(), window.to())
                  .distinct()
                  .forEach(at -> points.add(new Wait.Point(at, wait.getAsDouble())));
              from = to;
            }
          }
          return ride.closed() || open.isEmpty()
              ? ride.toBuilder().closed(true).build()
              : ride.toBuilder().open(open).standby(new Wait.Curve(points)).build();
        });
  }
}
