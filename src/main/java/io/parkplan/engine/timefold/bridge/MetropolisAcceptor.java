package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.impl.localsearch.decider.acceptor.AbstractAcceptor;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchMoveScope;
import io.parkplan.engine.paper.Cooling;
import io.parkplan.engine.paper.Metropolis;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.Scores;
import io.parkplan.schedule.RouteScore;
import java.util.random.RandomGenerator;

/**
 * APGA's acceptance in Timefold's local search: a loss of fitness passes with probability exp(-loss
 * / T), and T falls by a constant factor after each generation's worth of moves. Timefold's own
 * annealing cools linearly instead. A loss on the hard or medium level never passes.
 */
final class MetropolisAcceptor extends AbstractAcceptor<DayPlan> {
  private final Cooling cooling;
  private long moves;
  private double temperature;

  MetropolisAcceptor(Cooling cooling) {
    this.cooling = cooling;
  }

  double temperature() {
    return temperature;
  }

  @Override
  public boolean isAccepted(LocalSearchMoveScope<DayPlan> move) {
    HardMediumSoftLongScore current =
        (HardMediumSoftLongScore)
            move.getStepScope().getPhaseScope().getLastCompletedStepScope().getScore().raw();
    HardMediumSoftLongScore proposed = (HardMediumSoftLongScore) move.getScore().raw();
    return accepts(
        Scores.toRouteScore(current),
        Scores.toRouteScore(proposed),
        move.getStepScope().getTimeGradient(),
        move.getWorkingRandom());
  }

  boolean accepts(
      RouteScore current, RouteScore proposed, double shareSpent, RandomGenerator random) {
    if (moves % cooling.movesPerGeneration() == 0) {
      temperature = cooling.temperature(moves / cooling.movesPerGeneration(), shareSpent);
    }
    moves++;
    if (proposed.excess() != current.excess() || proposed.missing() != current.missing()) {
      return proposed.compareTo(current) > 0;
    }
    return Metropolis.accepts(proposed.fitness() - current.fitness(), temperature, random);
  }
}
