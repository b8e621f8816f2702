package io.parkplan.comparison.statistics;

import java.util.Arrays;
import java.util.Collection;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.descriptive.Quantile;
import org.apache.commons.statistics.descriptive.StandardDeviation;
import org.jspecify.annotations.Nullable;

/** Some measurements, and the figures that describe them. */
final class Sample {
  private static final Quantile QUANTILE =
      Quantile.withDefaults().with(Quantile.EstimationMethod.HF7).withCopy(true);

  private final double[] values;

  private Sample(double[] values) {
    this.values = values;
  }

  static <T> Sample of(Collection<T> items, ToDoubleFunction<T> measure) {
    return new Sample(items.stream().mapToDouble(measure).toArray());
  }

  double[] values() {
    return values.clone();
  }

  double min() {
    return Arrays.stream(values).min().orElseThrow();
  }

  double max() {
    return Arrays.stream(values).max().orElseThrow();
  }

  double sum() {
    return Arrays.stream(values).sum();
  }

  double mean() {
    return Arrays.stream(values).average().orElseThrow();
  }

  double median() {
    return quantile(0.5);
  }

  /** Interpolated between neighbours, as R and NumPy do by default. */
  double quantile(double probability) {
    return QUANTILE.evaluate(values, probability);
  }

  /** With n - 1 in the denominator; null for a single value. */
  @Nullable Double standardDeviation() {
    return values.length < 2 ? null : StandardDeviation.of(values).getAsDouble();
  }
}
