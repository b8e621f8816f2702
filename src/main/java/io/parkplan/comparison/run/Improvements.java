package io.parkplan.comparison.run;

import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.comparison.statistics.Yardstick;
import io.parkplan.engine.Progress;
import io.parkplan.schedule.RouteScore;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Notes when a search improves. */
final class Improvements implements Consumer<Progress> {
  private static final int MOST_STEPS = 200;
  // The same stops summed in another order differ by less than this, and are no improvement.
  private static final double ROUNDING = 1e-9;

  private final List<RunResult.Improvement> steps = new ArrayList<>();
  private @Nullable RouteScore best;

  @Override
  public void accept(Progress progress) {
    RouteScore score = progress.score();
    if (best != null && !Yardstick.keepsAsMuch(best, score)) {
      // The earlier routes broke more rules, so their fitness says nothing about this one's.
      steps.clear();
    }
    if (steps.isEmpty() || score.fitness() > steps.get(steps.size() - 1).fitness() + ROUNDING) {
      double millis = Math.round(progress.elapsed().toNanos() / 1e3) / 1e3;
      steps.add(new RunResult.Improvement(millis, progress.evaluations(), score.fitness()));
    }
    best = score;
  }

  /** An even sample of the steps. The last is always kept, with the evaluator's fitness. */
  List<RunResult.Improvement> endingAt(double fitness) {
    if (steps.isEmpty()) {
      return List.of(new RunResult.Improvement(0, 0, fitness));
    }
    List<RunResult.Improvement> sample = new ArrayList<>();
    int stride = 1 + steps.size() / MOST_STEPS;
    for (int i = 0; i < steps.size() - 1; i += stride) {
      sample.add(steps.get(i));
    }
    RunResult.Improvement last = steps.get(steps.size() - 1);
    sample.add(new RunResult.Improvement(last.millis(), last.evaluations(), fitness));
    return sample;
  }
}
