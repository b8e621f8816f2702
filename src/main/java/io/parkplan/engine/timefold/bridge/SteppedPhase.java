package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.api.solver.event.EventProducerId;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.config.util.ConfigUtils;
import ai.timefold.solver.core.impl.heuristic.HeuristicConfigPolicy;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchPhaseScope;
import ai.timefold.solver.core.impl.localsearch.scope.LocalSearchStepScope;
import ai.timefold.solver.core.impl.phase.AbstractPhase;
import ai.timefold.solver.core.impl.phase.Phase;
import ai.timefold.solver.core.impl.phase.PhaseType;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import ai.timefold.solver.core.impl.solver.termination.PhaseTermination;
import ai.timefold.solver.core.impl.solver.termination.SolverTermination;
import ai.timefold.solver.core.impl.solver.termination.TerminationFactory;
import io.parkplan.engine.Search;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.schedule.RouteScore;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link SearchCommand} so that Timefold sees its work as the steps of a local search. A
 * custom phase is a single step, and so no termination on score, steps or improvement could end it.
 */
final class SteppedPhase extends AbstractPhase<DayPlan> {
  private final PhaseCommand<DayPlan> command;
  private final SearchWatch watch;
  private final Search search;
  private long stepped;
  private @Nullable RouteScore published;

  private SteppedPhase(Builder builder, PhaseCommand<DayPlan> command, SearchWatch watch) {
    super(builder);
    this.command = command;
    this.watch = watch;
    search = watch.search();
  }

  /** Whether a phase is one {@link SearchCommand}. */
  static boolean suits(CustomPhaseConfig config) {
    List<?> classes = config.getCustomPhaseCommandClassList();
    return classes != null
        && classes.size() == 1
        && classes.get(0) instanceof Class<?> type
        && SearchCommand.class.isAssignableFrom(type);
  }

  static Phase<DayPlan> of(
      CustomPhaseConfig config,
      int index,
      HeuristicConfigPolicy<DayPlan> policy,
      SolverTermination<DayPlan> solverTermination,
      SearchWatch watch) {
    Class<?> type = Objects.requireNonNull(config.getCustomPhaseCommandClassList()).get(0);
    SearchCommand command =
        ConfigUtils.newInstance(
            config, "customPhaseCommandClass", type.asSubclass(SearchCommand.class));
    ConfigUtils.applyCustomProperties(
        command, "customPhaseCommandClass", config.getCustomProperties(), "customProperties");
    PhaseTermination<DayPlan> termination =
        TerminationFactory.<DayPlan>create(
                Objects.requireNonNullElseGet(
                    config.getTerminationConfig(), TerminationConfig::new))
            .buildTermination(policy, PhaseTermination.bridge(solverTermination));
    return new Builder(index, termination, command, watch)
        .enableAssertions(policy.getEnvironmentMode())
        .build();
  }

  @Override
  public void solve(SolverScope<DayPlan> solver) {
    LocalSearchPhaseScope<DayPlan> phase = new LocalSearchPhaseScope<>(solver, phaseIndex);
    phaseStarted(phase);
    stepped = search.evaluations();
    published = search.bestScore();
    VisitIndex visits = new VisitIndex(solver.getWorkingSolution());
    command.changeWorkingSolution(solver.getScoreDirector(), () -> catchUp(phase, visits));
    catchUp(phase, visits);
    phaseEnded(phase);
    phase.endingNow();
  }

  /** Takes a step for each one of the search since the last call, and says whether to end. */
  private boolean catchUp(LocalSearchPhaseScope<DayPlan> phase, VisitIndex visits) {
    watch.addCounted(search.evaluations() - stepped);
    for (; stepped < search.evaluations(); stepped++) {
      LocalSearchStepScope<DayPlan> step = new LocalSearchStepScope<>(phase);
      stepStarted(step);
      if (stepped + 1 == search.evaluations() && !search.bestScore().equals(published)) {
        published = search.bestScore();
        int[] route = search.bestRoute();
        visits
            .moveTo("best", route, route.length)
            .doMoveOnGenuineVariables(phase.getScoreDirector());
        phase.getScoreDirector().triggerVariableListeners();
        calculateWorkingStepScore(step, command);
        phase
            .getSolverScope()
            .getSolver()
            .getBestSolutionRecaller()
            .processWorkingSolutionDuringStep(step);
      } else {
        step.setScore(phase.getLastCompletedStepScope().getScore());
      }
      stepEnded(step);
      phase.setLastCompletedStepScope(step);
    }
    return phaseTermination.isPhaseTerminated(phase);
  }

  @Override
  public PhaseType getPhaseType() {
    return PhaseType.CUSTOM_PHASE;
  }

  @Override
  public IntFunction<EventProducerId> getEventProducerIdSupplier() {
    return EventProducerId::customPhase;
  }

  private static final class Builder extends AbstractPhaseBuilder<DayPlan> {
    private final PhaseCommand<DayPlan> command;
    private final SearchWatch watch;

    Builder(
        int index,
        PhaseTermination<DayPlan> termination,
        PhaseCommand<DayPlan> command,
        SearchWatch watch) {
      super(index, "", termination);
      this.command = command;
      this.watch = watch;
    }

    @Override
    public Builder enableAssertions(EnvironmentMode mode) {
      super.enableAssertions(mode);
      return this;
    }

    @Override
    protected SteppedPhase build() {
      return new SteppedPhase(this, command, watch);
    }
  }
}
