package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.impl.localsearch.decider.acceptor.Acceptor;
import ai.timefold.solver.core.impl.localsearch.decider.acceptor.CompositeAcceptor;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchMoveScope;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchPhaseScope;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchStepScope;
import ai.timefold.solver.core.impl.score.director.InnerScore;
import io.parkplan.engine.MoveTally;
import io.parkplan.engine.Search;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.Scores;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Stands before a local search's acceptor. It checks the budget at every move, since a step may try
 * any number of them; makes the budget count towards the time gradient, by which annealing and
 * great deluge go; and keeps the search's trace.
 */
final class WatchedAcceptor extends CompositeAcceptor<DayPlan> {
  private final Acceptor<DayPlan> acceptor;
  private final SearchWatch watch;
  private final Search search;
  private final MoveTally tally;
  private final DoubleUnaryOperator temperatureAt;
  private double spentBefore;
  private double fitness;

  /** {@code temperatureAt} leads from the time gradient to the acceptor's temperature, or NaN. */
  WatchedAcceptor(
      Acceptor<DayPlan> acceptor, SearchWatch watch, DoubleUnaryOperator temperatureAt) {
    super(List.of(acceptor));
    this.acceptor = acceptor;
    this.watch = watch;
    this.temperatureAt = temperatureAt;
    search = watch.search();
    tally = new MoveTally(search);
  }

  @Override
  public void phaseStarted(LocalSearchPhaseScope<DayPlan> phase) {
    spentBefore = search.shareSpent();
    super.phaseStarted(phase);
  }

  @Override
  public void stepStarted(LocalSearchStepScope<DayPlan> step) {
    double share = spentBefore < 1 ? (search.shareSpent() - spentBefore) / (1 - spentBefore) : 1;
    step.setTimeGradient(Math.min(1, Math.max(share, step.getTimeGradient())));
    fitness =
        Scores.toRouteScore(
                (HardMediumSoftLongScore)
                    step.getPhaseScope().getLastCompletedStepScope().getScore().raw())
            .fitness();
    super.stepStarted(step);
  }

  @Override
  public boolean isAccepted(LocalSearchMoveScope<DayPlan> move) {
    watch.check();
    boolean accepted = acceptor.isAccepted(move);
    tally.add(
        fitness, temperatureAt.applyAsDouble(move.getStepScope().getTimeGradient()), accepted);
    return accepted;
  }

  @Override
  public void stepEnded(LocalSearchStepScope<DayPlan> step) {
    super.stepEnded(step);
    InnerScore<HardMediumSoftLongScore> before =
        step.getPhaseScope().getLastCompletedStepScope().getScore();
    if (step.<HardMediumSoftLongScore>getScore().compareTo(before) > 0) {
      String kind = step.getStep().describe();
      int details = kind.indexOf('(');
      search.trace().improvedBy(details < 0 ? kind : kind.substring(0, details));
    }
  }
}
