package io.parkplan.engine.timefold.model;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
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
 * Planner planner = Planner.create().withConstraints(stayDry);
 * }</pre>
 *
 * <p>Streams can start from {@link Visit}, {@link Itinerary}, {@code Party} and the classes of the
 * host's own facts.
 *
 * <p>This is no {@code ConstraintProvider}, because Timefold's Quarkus extension allows a host only
 * one of those, and the host's own model needs it.
 */
@FunctionalInterface
public interface ExtraConstraints {
  /** Builds the constraints. It is called once, when the engine first runs. */
  List<Constraint> define(ConstraintFactory factory);

  /**
   * The visits on the route, each looked at again whenever any part of the route changes.
   * Timefold's own {@code forEach} does so only when the visit or a direct neighbour changes, which
   * is too seldom for {@code visit.next().next()}. Parkplan's engines make up for that, so only a
   * solver of your own needs this.
   */
  static UniConstraintStream<Visit> inContext(ConstraintFactory factory) {
    return factory.forEach(Itinerary.class).flattenLast(Itinerary::visits);
  }
}
