package io.parkplan.comparison.experiment;

import io.parkplan.engine.Trace;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one search did, as a journal keeps it.
 *
 * @param generations in order; each stands for those since the one before
 * @param improvements by operator, the routes that it made better than those they came from
 */
public record RunTrace(List<Sampled> generations, Map<String, Long> improvements) {
  /** For an engine that records nothing. */
  public static final RunTrace NONE = new RunTrace(List.of(), Map.of());

  /** A {@link Trace.Generation}, with null for what the engine has not. */
  public record Sampled(
      long generation,
      long evaluations,
      double best,
      @Nullable Double mean,
      @Nullable Double temperature,
      @Nullable Double acceptance) {}

  public static RunTrace of(Trace trace) {
    return new RunTrace(
        trace.generations().stream()
            .map(
                each ->
                    new Sampled(
                        each.number(),
                        each.evaluations(),
                        Objects.requireNonNullElse(known(each.best()), 0.0),
                        known(each.mean()),
                        known(each.temperature()),
                        known(each.acceptance())))
            .toList(),
        trace.improvements());
  }

  private static @Nullable Double known(double value) {
    return Double.isFinite(value) ? Math.rint(value * 1e6) / 1e6 : null;
  }
}
