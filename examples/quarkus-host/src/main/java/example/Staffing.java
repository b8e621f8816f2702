package example;

import ai.timefold.solver.core.api.solver.SolverFactory;
import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.importer.ParkImport;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.quarkus.runtime.QuarkusApplication;
import io.quarkus.runtime.annotations.QuarkusMain;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Rosters a day: Parkplan turns a wait log into shifts, and the host's own solver names who works
 * them. Arguments, all or none: a table of rides, a log, and the date. The bundled ones are
 * invented.
 */
@QuarkusMain
public class Staffing implements QuarkusApplication {
  static final LocalDate SAMPLE_DATE = LocalDate.of(2027, 5, 8);

  @Inject Planner planner;
  @Inject SolverFactory<Roster> rosters;

  static ParkImport sample(String name) throws IOException {
    try (InputStream in = Staffing.class.getResourceAsStream("/" + name)) {
      return ParkImport.of().withContent(name, in.readAllBytes());
    }
  }

  /**
   * Stands for the host's staff records: each knows two kinds of ride, and one in four leaves by
   * 16:00.
   */
  static List<Employee> employees() {
    List<String> skills = List.of("coaster", "water", "family");
    return IntStream.range(0, 60)
        .mapToObj(
            i ->
                new Employee(
                    "crew-" + (i + 1),
                    Set.of(skills.get(i % 3), skills.get((i + 1) % 3)),
                    i % 4 == 0 ? LocalTime.of(16, 0) : LocalTime.MAX))
        .toList();
  }

  Roster roster(Demand demand) {
    return rosters
        .buildSolver()
        .solve(
            new Roster(
                employees(), demand.export().openShifts().stream().map(Shift::new).toList()));
  }

  /** The best day that a guest can have in the forecast queues. */
  Plan bestDay(Demand demand) {
    return planner.plan(
        Problem.of(demand.fit().forecast().base().park()),
        PlanOptions.defaults().withBudget(Budget.effort(2_000)));
  }

  @Override
  public int run(String... args) throws IOException {
    Demand demand =
        args.length == 3
            ? Demand.of(
                ParkImport.of(Path.of(args[0])),
                ParkImport.of(Path.of(args[1])),
                LocalDate.parse(args[2]))
            : Demand.of(sample("rides.csv"), sample("waits.csv"), SAMPLE_DATE);
    Roster roster = roster(demand);
    for (Shift shift : roster.getShifts()) {
      System.out.printf(
          "%s at %s, %tR to %tR%n",
          shift.getEmployee().name(),
          shift.getOpen().location(),
          shift.getOpen().start(),
          shift.getOpen().end());
    }
    System.out.printf(
        "%d guests, %.2f paid hours, %d broken rules; a guest can do %d rides%n",
        demand.fit().guests().count(),
        demand.shifts().paidHours(),
        -roster.getScore().score(),
        bestDay(demand).totals().attractions());
    return roster.getScore().score() == 0 ? 0 : 3;
  }
}
