package io.parkplan.comparison;

import io.parkplan.engine.Progress;
import io.parkplan.schedule.RouteScore;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Notes when a search improves. */
final class History implements Consumer<Progress> {
  private static final int MOST_STEPS = 200;
  // The same stops summed in another order differ by less than this, and are no improvement.
  private static final double ROUNDING = 1e-9;

  private final List<Run.Step> steps = new ArrayList<>();
  private @Nullable RouteScore best;

  @Override
  public void accept(Progress progress) {
    RouteScore score = progress.score();
    if (best != null && !Reference.keepsAsMuch(best, score)) {
      // The earlier routes broke more rules, so their fitness says nothing about this one's.
      steps.clear();
    }
    if (steps.isEmpty() || score.fitness() > steps.get(steps.size() - 1).fitness() + ROUNDING) {
      double millis = Math.round(progress.elapsed().toNanos() / 1e3) / 1e3;
      steps.add(new Run.Step(millis, progress.evaluations(), score.fitness()));
    }
    best = score;
  }

  /** An even sample of the steps. The last is always kept, with the evaluator's fitness. */
  List<Run.Step> endingAt(double fitness) {
    if (steps.isEmpty()) {
      return List.of(new Run.Step(0, 0, fitness));
    }
    List<Run.Step> sample = new ArrayList<>();
    int stride = 1 + steps.size() / MOST_STEPS;
    for (int i = 0; i < steps.size() - 1; i += stride) {
      sample.add(steps.get(i));
    }
    Run.Step last = steps.get(steps.size() - 1);
    sample.add(new Run.Step(last.millis(), last.evaluations(), fitness));
    return sample;
  }
}
