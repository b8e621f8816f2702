package io.parkplan.engine.timefold.move;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import io.parkplan.engine.kernel.Referee;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.Scores;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;

/**
 * Scores the kernel's routes by making them Timefold's working solution. It claims rules of its own
 * from the start if there is a constraint that is not built in, and otherwise from the first time
 * that Timefold and the kernel's rules disagree, as they do after an edit in dev mode.
 */
final class ScoreReferee implements Referee {
  private static final double ROUNDING_PER_STOP = 3e-6;

  private final InnerScoreDirector<DayPlan, ?> director;
  private final Evaluator evaluator;
  private boolean ownRules;

  ScoreReferee(InnerScoreDirector<DayPlan, ?> director) {
    this.director = director;
    evaluator = new Evaluator(director.getWorkingSolution().day());
    ownRules = ForeignConstraints.areAmong(director.getScoreDirectorFactory());
  }

  @Override
  public RouteScore score(int[] route, int length) {
    RouteMove.apply(director, director.getWorkingSolution().visitsOf(route, length));
    director.triggerVariableListeners();
    RouteScore score =
        Scores.toRouteScore((HardMediumSoftLongScore) director.calculateScore().raw());
    if (!ownRules) {
      RouteScore expected = evaluator.score(route, length);
      ownRules =
          (score.excess() == 0) != (expected.excess() == 0)
              || score.missing() != expected.missing()
              || Math.abs(score.fitness() - expected.fitness())
                  > ROUNDING_PER_STOP * (length + 1) + 1e-12 * Math.abs(expected.fitness());
    }
    return score;
  }

  @Override
  public boolean hasOwnRules() {
    return ownRules;
  }
}
