package io.parkplan.waits;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.signs.History;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One ride's earlier days, and what is usual for it. Recent days, and days of today's kind, count
 * most.
 */
final class PastRide {
  private static final double HALF_LIFE_DAYS = 6;
  private static final double HOURS_HALF_LIFE_DAYS = 10;

  /** The weight of a weekday in a weekend's forecast, and the other way round. */
  private static final double OTHER_KIND_OF_DAY = 0.3;

  /** By day and slot, as {@link History#minutes}. */
  final double[][] minutes;

  /** By slot, on the {@link LogScale}; NaN where the line was never open. */
  final double[] usual;

  /** By day and slot, how far the wait lay above the usual one; 0 where there was none. */
  final double[][] deviations;

  /** By day, its weight as evidence of the ride's hours. */
  final double[] hoursWeights;

  /** By day, whether the line was open at all. */
  final boolean[] ran;

  private final double[] weights;

  private PastRide(List<String> rows, double[] weights, double[] hoursWeights) {
    minutes = rows.stream().map(History::minutes).toArray(double[][]::new);
    this.hoursWeights = hoursWeights;
    this.weights = weights;
    usual = new double[minutes[0].length];
    ran = new boolean[minutes.length];
    deviations = new double[minutes.length][usual.length];
    for (int slot = 0; slot < usual.length; slot++) {
      double sum = 0;
      double weight = 0;
      for (int day = 0; day < minutes.length; day++) {
        if (minutes[day][slot] >= 0) {
          ran[day] = true;
          deviations[day][slot] = LogScale.of(minutes[day][slot]);
          sum += weights[day] * deviations[day][slot];
          weight += weights[day];
        }
      }
      usual[slot] = sum / weight;
      for (int day = 0; day < minutes.length; day++) {
        deviations[day][slot] -= minutes[day][slot] >= 0 ? usual[slot] : 0;
      }
    }
  }

  /** The rides of a park that its history knows, by id. */
  static Map<String, PastRide> allOf(Park park, History history) {
    Map<String, PastRide> rides = new LinkedHashMap<>();
    double[] weights = weights(history);
    double[] hoursWeights = byAge(history, HOURS_HALF_LIFE_DAYS);
    for (Attraction ride : park.attractions()) {
      List<String> rows = history.waits().get(ride.id());
      if (rows != null && !ride.isShow()) {
        rides.put(ride.id(), new PastRide(rows, weights, hoursWeights));
      }
    }
    return rides;
  }

  static Slots slots(History history) {
    int count =
        history.waits().values().stream()
            .findFirst()
            .map(rows -> History.minutes(rows.get(0)).length)
            .orElse(1);
    return new Slots(ParkTime.minutesOf(history.from()), history.stepMinutes(), count);
  }

  /** By day; the newest has 1. The least is above 0, so that an old day still beats none. */
  static double[] byAge(History history, double halfLifeDays) {
    long newest = Collections.max(history.days()).toEpochDay();
    return history.days().stream()
        .mapToDouble(
            day -> Math.max(1e-9, StrictMath.pow(0.5, (newest - day.toEpochDay()) / halfLifeDays)))
        .toArray();
  }

  /** By day, its weight as evidence of today's waits. */
  private static double[] weights(History history) {
    double[] weights = byAge(history, HALF_LIFE_DAYS);
    Arrays.setAll(
        weights,
        day ->
            weights[day]
                * (isWeekend(history.days().get(day)) == isWeekend(history.date())
                    ? 1
                    : OTHER_KIND_OF_DAY));
    return weights;
  }

  private static boolean isWeekend(LocalDate day) {
    return day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
  }

  boolean wasEverOpen() {
    return Arrays.stream(usual).anyMatch(each -> !Double.isNaN(each));
  }

  /** The wait that was not exceeded on that share of the weighted days; NaN if there was none. */
  double quantile(int slot, double share) {
    List<Integer> days =
        IntStream.range(0, minutes.length)
            .filter(day -> minutes[day][slot] >= 0)
            .boxed()
            .sorted(Comparator.comparingDouble(day -> minutes[day][slot]))
            .toList();
    double left = share * days.stream().mapToDouble(day -> weights[day]).sum();
    double found = Double.NaN;
    for (int day : days) {
      found = minutes[day][slot];
      left -= weights[day];
      if (left <= 0) {
        break;
      }
    }
    return found;
  }
}
