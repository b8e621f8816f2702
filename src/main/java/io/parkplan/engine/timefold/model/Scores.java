package io.parkplan.engine.timefold.model;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.parkplan.model.Internal;
import io.parkplan.schedule.RouteScore;

/**
 * Converts between fitness and Timefold's score. Hard counts broken rules, medium counts missed
 * requirements, and soft is fitness in millionths, since whole numbers add up without drift.
 */
public final class Scores {
  private static final double SOFT_PER_FITNESS = 1e6;

  private Scores() {}

  /** A constraint weight worth so much fitness: {@code penalize(Scores.fitness(0.5))}. */
  public static HardMediumSoftLongScore fitness(double fitness) {
    return HardMediumSoftLongScore.ofSoft(soft(fitness));
  }

  static long soft(double fitness) {
    return Math.round(fitness * SOFT_PER_FITNESS);
  }

  /** The same score as engines report it. */
  @Internal
  public static RouteScore toRouteScore(HardMediumSoftLongScore score) {
    return new RouteScore(
        (double) -score.hardScore(),
        (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, -score.mediumScore())),
        score.softScore() / SOFT_PER_FITNESS);
  }

  /** Whether Timefold's score and the evaluator's say the same of a route, but for rounding. */
  @Internal
  public static boolean agree(RouteScore timefold, RouteScore evaluator) {
    return (timefold.excess() == 0) == (evaluator.excess() == 0)
        && timefold.missing() == evaluator.missing()
        && Math.abs(timefold.fitness() - evaluator.fitness())
            <= 4 / SOFT_PER_FITNESS + 1e-12 * Math.abs(evaluator.fitness());
  }
}
