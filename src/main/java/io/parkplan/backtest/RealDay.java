package io.parkplan.backtest;

import io.parkplan.io.importer.history.Posting;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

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

  /** The ride's waits up to that moment, by their time. NaN is a shut line. */
  NavigableMap<Double, Double> postedUpTo(String ride, double minute) {
    return signs.getOrDefault(ride, Collections.emptyNavigableMap()).headMap(minute, true);
  }
}
