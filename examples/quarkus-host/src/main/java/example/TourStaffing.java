package example;

import ai.timefold.solver.core.api.solver.SolverFactory;
import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.BundledParks;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;

/** Plans a guided tour with Parkplan, and staffs its stops with the host's own solver. */
@QuarkusMain
public class TourStaffing implements QuarkusApplication {
  @Inject Planner planner;
  @Inject SolverFactory<Roster> rosters;

  Roster staff(Problem problem) {
    Plan tour = planner.plan(problem, PlanOptions.defaults().withBudget(Budget.effort(5_000)));
    List<Shift> shifts = tour.route().stream().map(stop -> new Shift(stop.id())).toList();
    List<String> crew = IntStream.rangeClosed(1, shifts.size()).mapToObj(i -> "crew-" + i).toList();
    return rosters.buildSolver().solve(new Roster(crew, shifts));
  }

  @Override
  public int run(String... args) {
    for (Shift shift : staff(BundledParks.load("disneysea-28")).getShifts()) {
      System.out.println(shift.getEmployee() + " at " + shift.getRide());
    }
    return 0;
  }
}
