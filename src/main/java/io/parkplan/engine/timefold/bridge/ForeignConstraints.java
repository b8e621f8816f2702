package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.impl.score.director.ScoreDirectorFactory;
import ai.timefold.solver.core.impl.score.stream.common.AbstractConstraintStreamScoreDirectorFactory;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.ParkConstraints;

/** Tells whether a solver scores more than the built-in constraints. */
final class ForeignConstraints {
  private ForeignConstraints() {}

  /** Whether a constraint has another name, or the score does not come from constraint streams. */
  static boolean areAmong(ScoreDirectorFactory<DayPlan, ?> factory) {
    return !(factory instanceof AbstractConstraintStreamScoreDirectorFactory<DayPlan, ?, ?> streams)
        || streams.getConstraintMetaModel().getConstraints().stream()
            .anyMatch(
                each ->
                    !ParkConstraints.BUILT_IN.contains(each.getConstraintRef().constraintName()));
  }
}
