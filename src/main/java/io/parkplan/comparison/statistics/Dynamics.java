package io.parkplan.comparison.statistics;

import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.comparison.experiment.RunTrace;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one variant searched one problem, on average over its runs.
 *
 * @param points as far as the shortest run got
 * @param improvements by operator, in all runs together
 */
public record Dynamics(String engine, List<Means> points, Map<String, Long> improvements) {
  /** The runs' means at one generation. A figure that the engine has not is null. */
  public record Means(
      long generation,
      @Nullable Double best,
      @Nullable Double mean,
      @Nullable Double temperature,
      @Nullable Double acceptance) {}

  /** Empty if no run has a trace. */
  static Optional<Dynamics> of(String engine, List<RunResult> runs) {
    List<List<RunTrace.Sampled>> traces =
        runs.stream()
            .map(run -> run.trace().generations())
            .filter(trace -> !trace.isEmpty())
            .toList();
    Map<String, Long> improvements = new TreeMap<>();
    runs.forEach(
        run ->
            run.trace()
                .improvements()
                .forEach((operator, count) -> improvements.merge(operator, count, Long::sum)));
    return traces.stream()
        .min(Comparator.comparingLong(trace -> trace.get(trace.size() - 1).generation()))
        .map(
            shortest ->
                shortest.stream().map(point -> meansAt(point.generation(), traces)).toList())
        .map(points -> new Dynamics(engine, points, improvements));
  }

  private static Means meansAt(long generation, List<List<RunTrace.Sampled>> traces) {
    List<RunTrace.Sampled> there =
        traces.stream()
            .map(
                trace ->
                    trace.stream()
                        .filter(point -> point.generation() >= generation)
                        .findFirst()
                        .orElseThrow())
            .toList();
    return new Means(
        generation,
        mean(there, RunTrace.Sampled::best),
        mean(there, RunTrace.Sampled::mean),
        mean(there, RunTrace.Sampled::temperature),
        mean(there, RunTrace.Sampled::acceptance));
  }

  private static @Nullable Double mean(
      List<RunTrace.Sampled> points, Function<RunTrace.Sampled, @Nullable Double> figure) {
    OptionalDouble mean =
        points.stream()
            .flatMap(point -> Stream.ofNullable(figure.apply(point)))
            .mapToDouble(Double::doubleValue)
            .average();
    return mean.isPresent() ? Significance.rounded(mean.getAsDouble()) : null;
  }
}
