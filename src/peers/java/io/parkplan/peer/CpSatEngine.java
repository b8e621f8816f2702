package io.parkplan.peer;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.engine.Search;
import java.util.List;

/**
 * OR-Tools' CP-SAT as a peer of {@code exact}. It gives a route and a bound, and claims no proof,
 * since its times are rounded.
 */
public final class CpSatEngine implements Engine {
  private static final Parameter.Numeric WORKERS =
      new Parameter.Numeric(
          "workers", "The strategies that run side by side, each on a thread", 1, 1, 64, true);
  private static final Parameter.Numeric LINEARIZATION =
      new Parameter.Numeric(
          "linearization", "How much of the model goes into the linear relaxation", 2, 0, 2, true);
  private static final double EFFORT_A_DETERMINISTIC_SECOND = 1000;

  @Override
  public String name() {
    return "cp-sat";
  }

  @Override
  public String description() {
    return "Google OR-Tools' CP-SAT, with changing queues and speeds; no paths, passes or repeats";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(WORKERS, LINEARIZATION);
  }

  @Override
  public void search(Search search) {
    Unmodelled.refuse(name(), search.day(), Unmodelled.PATHS);
    Loader.loadNativeLibraries();
    CpSatModel model = new CpSatModel(search.day());
    CpSolver solver = new CpSolver();
    solver
        .getParameters()
        .setNumWorkers((int) search.settings().number(WORKERS))
        .setLinearizationLevel((int) search.settings().number(LINEARIZATION))
        .setRandomSeed((int) search.seed());
    search
        .budget()
        .timeLimit()
        .ifPresentOrElse(
            time -> solver.getParameters().setMaxTimeInSeconds(time.toNanos() / 1e9),
            () ->
                solver
                    .getParameters()
                    .setMaxDeterministicTime(
                        search.budget().effortLimit() / EFFORT_A_DETERMINISTIC_SECOND));
    search.startClock();
    CpSolverStatus status =
        solver.solve(
            model.model,
            new CpSolverSolutionCallback() {
              @Override
              public void onSolutionCallback() {
                int[] route = model.route(this::booleanValue);
                search.offer(route, route.length);
              }
            });
    search.count(solver.numBranches());
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      search.bound(solver.bestObjectiveBound() / CpSatModel.UNITS);
    }
  }
}
