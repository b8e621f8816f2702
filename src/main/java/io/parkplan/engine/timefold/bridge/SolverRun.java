package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.SolverMetric;
import ai.timefold.solver.core.config.solver.random.RandomType;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.heuristic.HeuristicConfigPolicy;
import ai.timefold.solver.core.impl.phase.Phase;
import ai.timefold.solver.core.impl.phase.PhaseFactory;
import ai.timefold.solver.core.impl.score.constraint.ConstraintMatchPolicy;
import ai.timefold.solver.core.impl.score.director.InnerScoreDirector;
import ai.timefold.solver.core.impl.solver.ClassInstanceCache;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import ai.timefold.solver.core.impl.solver.change.DefaultProblemChangeDirector;
import ai.timefold.solver.core.impl.solver.random.DefaultRandomFactory;
import ai.timefold.solver.core.impl.solver.random.RandomFactory;
import ai.timefold.solver.core.impl.solver.recaller.BestSolutionRecaller;
import ai.timefold.solver.core.impl.solver.recaller.BestSolutionRecallerFactory;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import ai.timefold.solver.core.impl.solver.termination.BasicPlumbingTermination;
import ai.timefold.solver.core.impl.solver.termination.TerminationFactory;
import ai.timefold.solver.core.impl.solver.termination.UniversalTermination;
import io.micrometer.core.instrument.Tags;
import io.parkplan.engine.Search;
import io.parkplan.engine.paper.Cooling;
import io.parkplan.engine.timefold.model.DayPlan;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One solver, put together as {@code DefaultSolverFactory.buildSolver} does it. That method has no
 * place for a custom acceptor, nor for a seed of the run's own on a shared factory.
 */
final class SolverRun {
  private final SolverSetup setup;
  private final Search search;
  private final @Nullable Cooling cooling;
  private final EnvironmentMode mode;
  private final SolverScope<DayPlan> scope;
  private final BasicPlumbingTermination<DayPlan> plumbing = new BasicPlumbingTermination<>(false);
  private final SearchWatch watch;

  /** With a cooling, each local search that configures no acceptor gets the Metropolis one. */
  SolverRun(SolverSetup setup, Search search, @Nullable Cooling cooling) {
    this.setup = setup;
    this.search = search;
    this.cooling = cooling;
    mode = setup.config().determineEnvironmentMode();
    scope = new SolverScope<>(setup.factory().getClock());
    watch = new SearchWatch(search, scope, plumbing::terminateEarly);
  }

  /** Builds the solver; this is where Timefold finds most faults in a configuration. */
  DefaultSolver<DayPlan> build() {
    InnerScoreDirector<DayPlan, HardMediumSoftLongScore> director =
        setup
            .factory()
            .<HardMediumSoftLongScore>getScoreDirectorFactory()
            .createScoreDirectorBuilder()
            .withLookUpEnabled(true)
            .withConstraintMatchPolicy(
                mode.isStepAssertOrMore()
                    ? ConstraintMatchPolicy.ENABLED
                    : ConstraintMatchPolicy.DISABLED)
            .build();
    if (setup.hasForeignConstraints()) {
      RouteRefresh.addTo(director);
    }
    scope.setMonitoringTags(Tags.empty());
    scope.setSolverMetricSet(EnumSet.noneOf(SolverMetric.class));
    scope.setScoreDirector(director);
    scope.setProblemChangeDirector(new DefaultProblemChangeDirector<>(director));
    SolverConfig config = setup.config();
    RandomFactory random =
        new DefaultRandomFactory(
            Objects.requireNonNullElse(config.getRandomType(), RandomType.JDK), search.seed());
    HeuristicConfigPolicy<DayPlan> policy =
        new HeuristicConfigPolicy.Builder<DayPlan>()
            .withPreviewFeatureSet(config.getEnablePreviewFeatureSet())
            .withEnvironmentMode(mode)
            .withRandom(random.createRandom())
            .withInitializingScoreTrend(
                setup.factory().getScoreDirectorFactory().getInitializingScoreTrend())
            .withSolutionDescriptor(setup.factory().getSolutionDescriptor())
            .withClassInstanceCache(ClassInstanceCache.create())
            .build();
    UniversalTermination<DayPlan> termination =
        (UniversalTermination<DayPlan>)
            TerminationFactory.<DayPlan>create(
                    Objects.requireNonNullElseGet(
                        config.getTerminationConfig(), TerminationConfig::new))
                .buildTermination(policy, plumbing);
    BestSolutionRecaller<DayPlan> recaller =
        BestSolutionRecallerFactory.create().buildBestSolutionRecaller(mode);
    List<Phase<DayPlan>> phases = new ArrayList<>();
    for (PhaseConfig<?> phase : setup.phases()) {
      boolean terminated =
          config.getTerminationConfig() != null || phase.getTerminationConfig() != null;
      if (terminated && phase instanceof CustomPhaseConfig custom && SteppedPhase.suits(custom)) {
        phases.add(SteppedPhase.of(custom, phases.size(), policy, termination, watch));
      } else {
        PhaseFactory<DayPlan> factory =
            phase instanceof LocalSearchPhaseConfig local
                ? new WatchedLocalSearch(local, cooling, watch)
                : PhaseFactory.create(phase);
        phases.add(factory.buildPhase(phases.size(), false, policy, recaller, termination));
      }
    }
    DefaultSolver<DayPlan> solver =
        new DefaultSolver<>(
            mode,
            random,
            recaller,
            plumbing,
            termination,
            phases,
            scope,
            SolverConfig.MOVE_THREAD_COUNT_NONE);
    solver.addPhaseLifecycleListener(watch);
    solver.addEventListener(event -> watch.offer(event.getNewBestSolution()));
    return solver;
  }
}
