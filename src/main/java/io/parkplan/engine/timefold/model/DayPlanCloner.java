package io.parkplan.engine.timefold.model;

import ai.timefold.solver.core.api.domain.solution.cloner.SolutionCloner;
import io.parkplan.model.Internal;

/** Clones a plan without reflection, and shares the day, which is immutable. */
@Internal
public final class DayPlanCloner implements SolutionCloner<DayPlan> {
  @Override
  public DayPlan cloneSolution(DayPlan original) {
    return original.copy(original.itinerary().pinned());
  }
}
