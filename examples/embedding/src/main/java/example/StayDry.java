package example;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import io.parkplan.engine.timefold.model.ExtraConstraints;
import io.parkplan.engine.timefold.model.Visit;
import java.util.List;

/** A host's own rule, to give to a planner or to one Timefold engine. */
public final class StayDry implements ExtraConstraints {
  static final String NAME = "No two wet rides in a row";

  @Override
  public List<Constraint> define(ConstraintFactory factory) {
    return List.of(
        factory
            .forEach(Visit.class)
            .filter(visit -> isWet(visit) && isWet(visit.previous()))
            .penalize(HardMediumSoftLongScore.ONE_HARD)
            .asConstraint(NAME));
  }

  private static boolean isWet(Visit visit) {
    return visit != null && visit.hasTag("wet");
  }
}
