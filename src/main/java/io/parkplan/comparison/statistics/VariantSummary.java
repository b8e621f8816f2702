package io.parkplan.comparison.statistics;

import io.parkplan.comparison.experiment.RunResult;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One variant's runs on one problem.
 *
 * @param engine the variant's name
 * @param runs how many have ended
 * @param feasible how many kept every rule and requirement
 * @param fitness over the runs that {@link Yardstick#counts count}; null if none does
 * @param hits how many reached the reference
 * @param meanGap in percent, as are the best and the worst gap
 * @param bestGap of the best run
 * @param worstGap of the worst run
 * @param millis the mean search time
 * @param millisToBest the median time at which a run found its own best
 * @param millisToHit the median time to the reference; null unless over half of the runs got there
 * @param evaluationsPerSecond over all runs; null if they took no measurable time
 */
public record VariantSummary(
    String engine,
    int runs,
    int feasible,
    @Nullable Fitness fitness,
    int hits,
    double meanGap,
    double bestGap,
    double worstGap,
    double millis,
    double millisToBest,
    @Nullable Double millisToHit,
    @Nullable Double evaluationsPerSecond) {
  public record Fitness(
      double best,
      double worst,
      double mean,
      double median,
      @Nullable Double sd,
      List<Double> values) {}

  static VariantSummary of(String engine, List<RunResult> runs, Yardstick reference) {
    Sample gaps = Sample.of(runs, reference::gapPercent);
    Sample millis = Sample.of(runs, RunResult::millis);
    double toHit = Sample.of(runs, reference::millisToHit).median();
    return new VariantSummary(
        engine,
        runs.size(),
        (int) runs.stream().filter(run -> run.score().isFeasible()).count(),
        fitness(runs.stream().filter(reference::counts).toList()),
        (int) runs.stream().filter(reference::isHit).count(),
        gaps.mean(),
        gaps.min(),
        gaps.max(),
        millis.mean(),
        Sample.of(runs, run -> run.best().millis()).median(),
        Double.isFinite(toHit) ? toHit : null,
        millis.sum() == 0
            ? null
            : 1000 * Sample.of(runs, RunResult::evaluations).sum() / millis.sum());
  }

  private static @Nullable Fitness fitness(List<RunResult> runs) {
    if (runs.isEmpty()) {
      return null;
    }
    Sample sample = Sample.of(runs, RunResult::fitness);
    return new Fitness(
        sample.max(),
        sample.min(),
        sample.mean(),
        sample.median(),
        sample.standardDeviation(),
        runs.stream().map(RunResult::fitness).toList());
  }
}
