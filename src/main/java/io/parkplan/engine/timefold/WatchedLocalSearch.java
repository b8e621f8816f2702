package io.parkplan.engine.timefold;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.impl.heuristic.HeuristicConfigPolicy;
import ai.timefold.solver.core.impl.localsearch.DefaultLocalSearchPhaseFactory;
import ai.timefold.solver.core.impl.localsearch.decider.acceptor.AbstractAcceptor;
import ai.timefold.solver.core.impl.localsearch.decider.acceptor.Acceptor;
import ai.timefold.solver.core.impl.localsearch.decider.acceptor.CompositeAcceptor;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchMoveScope;
import io.parkplan.engine.timefold.model.DayPlan;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds a local search that can take a custom acceptor, and that checks the budget at every move,
 * since a step may try any number of them.
 */
final class WatchedLocalSearch extends DefaultLocalSearchPhaseFactory<DayPlan> {
  private final @Nullable Supplier<Acceptor<DayPlan>> custom;
  private final BudgetWatch watch;

  WatchedLocalSearch(
      LocalSearchPhaseConfig config,
      @Nullable Supplier<Acceptor<DayPlan>> custom,
      BudgetWatch watch) {
    super(config);
    this.custom = custom;
    this.watch = watch;
  }

  @Override
  protected Acceptor<DayPlan> buildAcceptor(
      HeuristicConfigPolicy<DayPlan> policy, boolean neighborhoods) {
    boolean configured =
        phaseConfig.getAcceptorConfig() != null || phaseConfig.getLocalSearchType() != null;
    Acceptor<DayPlan> watching =
        new AbstractAcceptor<>() {
          @Override
          public boolean isAccepted(LocalSearchMoveScope<DayPlan> move) {
            watch.check();
            return true;
          }
        };
    return new CompositeAcceptor<>(
        List.of(
            watching,
            custom == null || configured
                ? super.buildAcceptor(policy, neighborhoods)
                : custom.get()));
  }
}
