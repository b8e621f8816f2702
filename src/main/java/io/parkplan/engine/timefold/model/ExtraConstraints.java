package io.parkplan.engine.timefold.model;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import java.util.List;

/**
 * A host's own rules. A hard one must hold, a medium one weighs like a must-do, and a soft one
 * trades against fitness, in the units of {@link Scores#fitness}.
 *
 * <pre>{@code
 * ExtraConstraints stayDry = factory -> List.of(
 *     factory.forEach(Visit.class)
 *         .filter(visit -> visit.hasTag("wet") && visit.next() != null && visit.next().hasTag("wet"))
 *         .penalize(HardMediumSoftLongScore.ONE_HARD)
 *         .asConstraint("No two wet rides in a row"));
 * Planner planner = Planner.create().withEngine(TimefoldEngine.tuned().withConstraints(stayDry));
 * }</pre>
 *
 * <p>This is no {@code ConstraintProvider}, because Timefold's Quarkus extension allows a host only
 * one of those, and the host's own model needs it.
 */
@FunctionalInterface
public interface ExtraConstraints {
  /** Builds the constraints. It is called once, when the engine first runs. */
  List<Constraint> define(ConstraintFactory factory);
}
