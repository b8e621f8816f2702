package io.parkplan.engine.timefold.bridge;

import ai.timefold.solver.core.impl.phase.event.PhaseLifecycleListenerAdapter;
import ai.timefold.solver.core.impl.phase.scope.AbstractStepScope;
import ai.timefold.solver.core.impl.solver.scope.SolverScope;
import io.parkplan.engine.Search;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.Scores;
import java.util.Objects;

/** Reports a solver's moves and best solutions to the search, and stops it when that is over. */
final class SearchWatch extends PhaseLifecycleListenerAdapter<DayPlan> {
  private final Search search;
  private final SolverScope<DayPlan> scope;
  private final Runnable stop;
  private long counted;

  SearchWatch(Search search, SolverScope<DayPlan> scope, Runnable stop) {
    this.search = search;
    this.scope = scope;
    this.stop = stop;
  }

  Search search() {
    return search;
  }

  @Override
  public void solvingStarted(SolverScope<DayPlan> started) {
    search.startClock();
    offer(started.getBestSolution());
  }

  @Override
  public void stepEnded(AbstractStepScope<DayPlan> step) {
    check();
  }

  void check() {
    search.count(scope.getMoveEvaluationCount() - counted);
    counted = scope.getMoveEvaluationCount();
    if (search.isOver()) {
      stop.run();
    }
  }

  /** Tells Timefold of work that the search has already counted. */
  void addCounted(long moves) {
    scope.addMoveEvaluationCount(moves);
    counted += moves;
  }

  void offer(DayPlan plan) {
    int[] route = plan.route();
    search.offer(route, route.length, Scores.toRouteScore(Objects.requireNonNull(plan.score())));
  }
}
