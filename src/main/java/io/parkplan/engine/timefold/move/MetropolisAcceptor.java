package io.parkplan.engine.timefold.move;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.impl.localsearch.decider.acceptor.AbstractAcceptor;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchMoveScope;
import io.parkplan.engine.paper.Metropolis;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.Scores;
import io.parkplan.model.Internal;
import io.parkplan.schedule.RouteScore;
import java.util.random.RandomGenerator;

/**
 * APGA's acceptance in Timefold's local search: a loss of fitness passes with probability exp(-loss
 * / T), and T falls by a constant factor after each generation's worth of moves. Timefold's own
 * annealing cools linearly with the clock instead. A loss on the hard or medium level never passes.
 */
@Internal
public final class MetropolisAcceptor extends AbstractAcceptor<DayPlan> {
  private final Metropolis schedule;
  private final long movesPerGeneration;
  private long moves;
  private double temperature;

  /** Starts at the schedule's highest temperature. */
  public MetropolisAcceptor(Metropolis schedule, long movesPerGeneration) {
    this.schedule = schedule;
    this.movesPerGeneration = movesPerGeneration;
  }

  @Override
  public boolean isAccepted(LocalSearchMoveScope<DayPlan> move) {
    HardMediumSoftLongScore current =
        (HardMediumSoftLongScore)
            move.getStepScope().getPhaseScope().getLastCompletedStepScope().getScore().raw();
    HardMediumSoftLongScore proposed = (HardMediumSoftLongScore) move.getScore().raw();
    return accepts(
        Scores.toRouteScore(current), Scores.toRouteScore(proposed), move.getWorkingRandom());
  }

  boolean accepts(RouteScore current, RouteScore proposed, RandomGenerator random) {
    if (moves % movesPerGeneration == 0) {
      temperature = schedule.temperature(moves / movesPerGeneration);
    }
    moves++;
    if (proposed.excess() != current.excess() || proposed.missing() != current.missing()) {
      return proposed.compareTo(current) > 0;
    }
    return Metropolis.accepts(proposed.fitness() - current.fitness(), temperature, random);
  }
}
