package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import io.parkplan.engine.kernel.Referee;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.Scores;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import java.util.Arrays;

/**
 * Scores the kernel's routes by making them Timefold's working solution. It claims rules of its own
 * from the start if there is a constraint that is not built in, and otherwise from the first time
 * that Timefold and the kernel's rules disagree, as they do after an edit in dev mode.
 */
public final class ScoreReferee implements Referee {
  private final InnerScoreDirector<DayPlan, ?> director;
  private final VisitIndex index;
  private final Evaluator evaluator;
  private final int[] pinned;
  private final boolean foreign;
  private int[] whole;
  private boolean disagreed;

  /** The routes that it is given follow the itinerary's pinned stops. */
  public ScoreReferee(ScoreDirector<DayPlan> director) {
    this.director = (InnerScoreDirector<DayPlan, ?>) director;
    DayPlan plan = director.getWorkingSolution();
    index = new VisitIndex(plan);
    evaluator = new Evaluator(plan.day());
    pinned = Arrays.copyOf(plan.route(), plan.itinerary().pinned());
    whole = pinned;
    // The kernel's own score leaves the pinned stops out, so it cannot stand in for this one.
    foreign =
        pinned.length > 0 || ForeignConstraints.areAmong(this.director.getScoreDirectorFactory());
  }

  @Override
  public RouteScore score(int[] route, int length) {
    int size = pinned.length + length;
    whole = whole.length < size ? Arrays.copyOf(pinned, 2 * size) : whole;
    System.arraycopy(route, 0, whole, pinned.length, length);
    RouteMove move = index.moveTo("kernel", whole, size);
    if (move.changesAnything()) {
      move.doMoveOnGenuineVariables(director);
      director.triggerVariableListeners();
    }
    RouteScore score =
        Scores.toRouteScore((HardMediumSoftLongScore) director.calculateScore().raw());
    disagreed = disagreed || !Scores.agree(score, evaluator.score(whole, size));
    return score;
  }

  @Override
  public boolean hasOwnRules() {
    return foreign || disagreed;
  }

  @Override
  public boolean hasDisagreed() {
    return disagreed;
  }
}
