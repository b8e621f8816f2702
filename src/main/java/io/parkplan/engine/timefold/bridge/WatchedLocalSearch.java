package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.decider.acceptor.LocalSearchAcceptorConfig;
import ai.timefold.solver.core.impl.heuristic.HeuristicConfigPolicy;
import ai.timefold.solver.core.impl.localsearch.DefaultLocalSearchPhaseFactory;
import ai.timefold.solver.core.impl.localsearch.decider.acceptor.Acceptor;
import io.parkplan.engine.paper.Cooling;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.Scores;
import org.jspecify.annotations.Nullable;

/** Builds a local search that can take the Metropolis acceptor, and that its search watches. */
final class WatchedLocalSearch extends DefaultLocalSearchPhaseFactory<DayPlan> {
  private final @Nullable Cooling cooling;
  private final SearchWatch watch;

  WatchedLocalSearch(LocalSearchPhaseConfig config, @Nullable Cooling cooling, SearchWatch watch) {
    super(config);
    this.cooling = cooling;
    this.watch = watch;
  }

  @Override
  protected Acceptor<DayPlan> buildAcceptor(
      HeuristicConfigPolicy<DayPlan> policy, boolean neighborhoods) {
    LocalSearchAcceptorConfig config = phaseConfig.getAcceptorConfig();
    if (cooling != null && config == null && phaseConfig.getLocalSearchType() == null) {
      MetropolisAcceptor metropolis = new MetropolisAcceptor(cooling);
      return new WatchedAcceptor(metropolis, watch, gradient -> metropolis.temperature());
    }
    Acceptor<DayPlan> acceptor = super.buildAcceptor(policy, neighborhoods);
    String start = config == null ? null : config.getSimulatedAnnealingStartingTemperature();
    double hottest =
        start == null
            ? Double.NaN
            : Scores.toRouteScore(HardMediumSoftLongScore.parseScore(start)).fitness();
    return new WatchedAcceptor(acceptor, watch, gradient -> hottest * (1 - gradient));
  }
}
