package io.parkplan.comparison.experiment;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A problem in a comparison.
 *
 * @param name what tables call it
 * @param problem the day to plan
 * @param set the family that it is averaged with, such as its folder's name; empty for none
 * @param bestKnown the value to measure against; null to use the best that any run finds
 */
public record Instance(String name, Problem problem, String set, @Nullable BestKnown bestKnown) {
  /** A problem in no set, with no known value. */
  public Instance(String name, Problem problem) {
    this(name, problem, "", null);
  }

  /**
   * This problem with its optimum as the value to measure against, if the engine {@code exact}
   * proves it in that time. Otherwise, and if a value is already known, it stays as it is.
   */
  public Instance withProof(Planner planner, Duration time, BooleanSupplier cancelled) {
    if (bestKnown != null) {
      return this;
    }
    PlanOptions options =
        PlanOptions.defaults()
            .withEngine("exact")
            .withBudget(Budget.time(time))
            .withCancellation(cancelled);
    Plan plan = planner.plan(problem, options);
    return plan.provenOptimal()
        ? new Instance(name, problem, set, new BestKnown(plan.fitness(), true, null))
        : this;
  }
}
