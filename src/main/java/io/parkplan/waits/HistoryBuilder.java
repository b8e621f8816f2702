package io.parkplan.waits;

import io.parkplan.model.Attraction;
import io.parkplan.model.Extensions;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.check.Limits;
import io.parkplan.model.signs.History;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the postings of the days before a date into slots. */
final class HistoryBuilder {
  /** A posting stands in for missing ones for so long. */
  private static final double LONGEST_HOLD_MINUTES = 90;

  private final Park park;
  private final LocalDate date;
  private final int stepMinutes;
  private final Map<String, Map<LocalDate, List<Posting>>> byRide = new LinkedHashMap<>();
  private final NavigableSet<LocalDate> openDays = new TreeSet<>();

  HistoryBuilder(Park park, Map<String, List<Posting>> postings, LocalDate date, int stepMinutes) {
    this.park = park;
    this.date = date;
    this.stepMinutes = stepMinutes;
    double from = ParkTime.minutesOf(park.opens());
    double to = ParkTime.minutesOf(park.closes());
    for (Attraction ride : park.attractions()) {
      Map<LocalDate, List<Posting>> days = new HashMap<>();
      for (Posting posting :
          ride.isShow() ? List.<Posting>of() : postings.getOrDefault(ride.id(), List.of())) {
        if (posting.day().isBefore(date) && posting.minute() >= from && posting.minute() < to) {
          days.computeIfAbsent(posting.day(), day -> new ArrayList<>()).add(posting);
          if (posting.isOpen()) {
            openDays.add(posting.day());
          }
        }
      }
      if (!days.isEmpty()) {
        byRide.put(ride.id(), days);
      }
    }
  }

  /** The newest days that fit into the limits; empty if no line was open on any. */
  Optional<History> build() {
    if (openDays.isEmpty()) {
      return Optional.empty();
    }
    Slots slots = slots(newest(Limits.HISTORY_DAYS));
    int room = Limits.HISTORY_WAITS / slots.count() / byRide.size();
    if (room == 0) {
      throw new InvalidInputException(
          "step",
          stepMinutes + " minutes are too few for " + byRide.size() + " rides; give a longer step");
    }
    List<LocalDate> days = newest(Math.min(Limits.HISTORY_DAYS, room));
    Map<String, List<String>> rows = new LinkedHashMap<>();
    for (LocalDate day : days) {
      DoubleSummaryStatistics logged =
          postingsOn(day).mapToDouble(Posting::minute).summaryStatistics();
      byRide.forEach(
          (id, ride) ->
              rows.computeIfAbsent(id, key -> new ArrayList<>())
                  .add(History.row(row(ride.getOrDefault(day, List.of()), slots, logged))));
    }
    rows.keySet()
        .removeIf(
            id -> Collections.disjoint(Objects.requireNonNull(byRide.get(id)).keySet(), days));
    return Optional.of(
        new History(
            date,
            new ParkTime(slots.from()).toLocalTime(),
            stepMinutes,
            days,
            rows,
            List.of(),
            0,
            Extensions.NONE));
  }

  private List<LocalDate> newest(int count) {
    return openDays.descendingSet().stream().limit(count).sorted().toList();
  }

  private Stream<Posting> postingsOn(LocalDate day) {
    return byRide.values().stream().flatMap(ride -> ride.getOrDefault(day, List.of()).stream());
  }

  /** Slots start when signs are usually posted, and span the times that the log covers. */
  private Slots slots(List<LocalDate> days) {
    int opens = (int) ParkTime.minutesOf(park.opens());
    int[] byPhase = new int[stepMinutes];
    IntSummaryStatistics logged =
        days.stream()
            .flatMap(this::postingsOn)
            .mapToInt(posting -> (int) posting.minute() - opens)
            .collect(
                IntSummaryStatistics::new,
                (all, minute) -> {
                  all.accept(minute);
                  byPhase[minute % stepMinutes]++;
                },
                IntSummaryStatistics::combine);
    int phase =
        IntStream.range(0, stepMinutes)
            .filter(each -> 2L * byPhase[each] > logged.getCount())
            .findFirst()
            .orElse(0);
    int first =
        phase + Math.max(0, Math.floorDiv(logged.getMin() - phase, stepMinutes)) * stepMinutes;
    return new Slots(
        opens + first, stepMinutes, Math.max(0, logged.getMax() - first) / stepMinutes + 1);
  }

  /**
   * A log that has no rows for a shut line still shows its hours, by the rows of the other rides.
   */
  private static double[] row(List<Posting> postings, Slots slots, DoubleSummaryStatistics logged) {
    double[] sums = new double[slots.count()];
    int[] open = new int[slots.count()];
    int[] all = new int[slots.count()];
    int first = slots.count();
    int last = -1;
    for (Posting posting : postings) {
      int slot = slots.nearest(posting.minute());
      all[slot]++;
      open[slot] += posting.isOpen() ? 1 : 0;
      sums[slot] += posting.isOpen() ? posting.waitMinutes() : 0;
      first = Math.min(first, slot);
      last = Math.max(last, slot);
    }
    double[] row = new double[slots.count()];
    int posted = -1;
    for (int slot = 0; slot < row.length; slot++) {
      if (all[slot] > 0) {
        row[slot] = 2 * open[slot] >= all[slot] ? sums[slot] / open[slot] : History.SHUT;
        posted = slot;
      } else if (posted >= 0
          && (slot - posted) * slots.stepMinutes() < LONGEST_HOLD_MINUTES / (slot > last ? 2 : 1)) {
        row[slot] = row[posted];
      } else {
        boolean othersPosted =
            logged.getMin() < slots.start(slot + 1)
                && (slot > last || first - slot > 1)
                && logged.getMax() >= slots.start(slot);
        row[slot] =
            last >= 0 && (slot < first || slot > last) && othersPosted ? History.SHUT : Double.NaN;
      }
    }
    return row;
  }
}
