package io.parkplan.waits;

import io.parkplan.model.signs.History;
import java.util.Arrays;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Carries the surprises on today's signs to the rest of the day and to other rides. It is a
 * Gaussian process on the {@link LogScale}, in which a ride's departure from its forecast is the
 * sum of:
 *
 * <ul>
 *   <li>the park's level, which drifts through the day;
 *   <li>a mix of earlier days' departures, the same for all rides;
 *   <li>a mix of its own earlier departures;
 *   <li>a level of its own, and a swell that fades.
 * </ul>
 *
 * <p>The first two are fitted as weights, and the others ride by ride, so the work grows only in
 * proportion to the signs. The constants are variances, fitted to the Tokyo parks' logs.
 */
final class Surprises {
  private static final double PARK_LEVEL = 0.005;
  private static final double PARK_DRIFT = 0.0005;
  private static final double SHARED_PAST = 0.25;
  private static final double OWN_PAST = 0.2;
  private static final double OWN_LEVEL = 0.003;
  private static final double SWELL = 0.01;
  private static final double SWELL_MINUTES = 35;
  private static final double NOISE = 0.002;
  private static final double HALF_LIFE_DAYS = 30;

  /** With no history to explain them, levels and swells are so many times as large. */
  private static final double NO_HISTORY = 3;

  private static final int DRIFT_MINUTES = 180;

  /** Earlier days' departures count in full once there are many more days than this. */
  private static final double FEW_DAYS = 5;

  /** One ride's surprises so far, by slot. */
  record Seen(@Nullable PastRide past, NavigableMap<Integer, Double> bySlot) {}

  private final Slots slots;
  private final double[] dayScales;
  private final int drifts;
  private final double[] weights;
  private final double[] fading;

  Surprises(Slots slots, @Nullable History history, Collection<Seen> rides) {
    this.slots = slots;
    double[] byAge =
        history == null || history.waits().isEmpty()
            ? new double[0]
            : PastRide.byAge(history, HALF_LIFE_DAYS);
    double total = Arrays.stream(byAge).sum() + FEW_DAYS;
    dayScales = Arrays.stream(byAge).map(weight -> Math.sqrt(weight / total)).toArray();
    drifts = slots.count() * slots.stepMinutes() / DRIFT_MINUTES + 2;
    fading =
        IntStream.range(0, slots.count())
            .mapToDouble(apart -> StrictMath.exp(-apart * slots.stepMinutes() / SWELL_MINUTES))
            .toArray();
    int size = 1 + drifts + dayScales.length;
    double[][] precision = new double[size][size];
    double[] evidence = new double[size];
    IntStream.range(0, size).forEach(i -> precision[i][i] = 1);
    rides.stream()
        .filter(ride -> !ride.bySlot().isEmpty())
        .forEach(ride -> add(ride, precision, evidence));
    weights = new Cholesky(precision).solve(evidence);
  }

  private void add(Seen ride, double[][] precision, double[] evidence) {
    int[] seen = slotsOf(ride);
    Cholesky own = new Cholesky(ownCovariance(ownPatterns(ride.past()), ride, seen));
    double[][] features =
        Arrays.stream(seen).mapToObj(slot -> features(ride.past(), slot)).toArray(double[][]::new);
    double[] surprises =
        own.whiten(ride.bySlot().values().stream().mapToDouble(each -> each).toArray());
    double[][] columns = new double[evidence.length][];
    double[] column = new double[seen.length];
    for (int i = 0; i < columns.length; i++) {
      for (int row = 0; row < seen.length; row++) {
        column[row] = features[row][i];
      }
      columns[i] = own.whiten(column);
      evidence[i] += Cholesky.dot(columns[i], surprises, seen.length);
      for (int j = 0; j <= i; j++) {
        precision[i][j] += Cholesky.dot(columns[i], columns[j], seen.length);
      }
    }
  }

  /** The ride's expected departure from its forecast, by slot. */
  double[] expected(Seen ride) {
    double[] shared =
        IntStream.range(0, slots.count())
            .mapToDouble(slot -> Cholesky.dot(features(ride.past(), slot), weights, weights.length))
            .toArray();
    int[] seen = slotsOf(ride);
    double[][] patterns = ownPatterns(ride.past());
    double[] pull =
        new Cholesky(ownCovariance(patterns, ride, seen))
            .solve(
                ride.bySlot().entrySet().stream()
                    .mapToDouble(each -> each.getValue() - shared[each.getKey()])
                    .toArray());
    for (int slot = 0; slot < shared.length; slot++) {
      for (int i = 0; i < seen.length; i++) {
        shared[slot] += pull[i] * covariance(patterns, ride, slot, seen[i]);
      }
    }
    return shared;
  }

  private static int[] slotsOf(Seen ride) {
    return ride.bySlot().keySet().stream().mapToInt(slot -> slot).toArray();
  }

  private double[] features(@Nullable PastRide past, int slot) {
    double[] features = new double[1 + drifts + dayScales.length];
    features[0] = Math.sqrt(PARK_LEVEL * (dayScales.length == 0 ? NO_HISTORY : 1));
    double place = (double) slot * slots.stepMinutes() / DRIFT_MINUTES;
    for (int i = 0; i < drifts; i++) {
      features[1 + i] = Math.sqrt(PARK_DRIFT) * Math.max(0, 1 - Math.abs(place - i));
    }
    for (int day = 0; past != null && day < dayScales.length; day++) {
      features[1 + drifts + day] =
          Math.sqrt(SHARED_PAST) * dayScales[day] * past.deviations[day][slot];
    }
    return features;
  }

  /** By slot and day, the ride's weighted departures. */
  private double[][] ownPatterns(@Nullable PastRide past) {
    double[][] patterns = new double[slots.count()][past == null ? 0 : dayScales.length];
    for (int day = 0; past != null && day < dayScales.length; day++) {
      for (int slot = 0; slot < patterns.length; slot++) {
        patterns[slot][day] = dayScales[day] * past.deviations[day][slot];
      }
    }
    return patterns;
  }

  private double[][] ownCovariance(double[][] patterns, Seen ride, int[] seen) {
    double[][] matrix = new double[seen.length][seen.length];
    for (int i = 0; i < seen.length; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = covariance(patterns, ride, seen[i], seen[j]) + (i == j ? NOISE : 0);
      }
    }
    return matrix;
  }

  private double covariance(double[][] patterns, Seen ride, int one, int other) {
    return OWN_PAST * Cholesky.dot(patterns[one], patterns[other], patterns[one].length)
        + (ride.past() == null ? NO_HISTORY : 1)
            * (OWN_LEVEL + SWELL * fading[Math.abs(one - other)]);
  }
}
