package io.parkplan.benchmark;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.BundledParks;
import io.parkplan.io.ProblemFiles;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/**
 * Times the exact engine's proofs, and checks them against known optima.
 *
 * <p>Arguments: a folder with {@code reference.csv} (columns {@code file,fitness,proven_optimal}
 * first), and optionally the seconds to spend on each problem that has no proven optimum. The first
 * problem meets a cold JVM, as a user's would. Exits with 1 on a wrong answer or a slow proof.
 */
public final class ExactBenchmark {
  private static final Duration TARGET = Duration.ofSeconds(3);
  private static final double FITNESS_TOLERANCE = 0.001;

  private ExactBenchmark() {}

  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      System.err.println("Usage: ./benchmark exact FOLDER [SECONDS_FOR_UNPROVEN_PROBLEMS]");
      System.exit(2);
    }
    Path folder = Path.of(args[0]);
    List<String> rows = Files.readAllLines(folder.resolve("reference.csv"));
    System.out.printf(
        "%-28s %10s %10s %10s %7s%n", "problem", "reference", "fitness", "bound", "ms");
    int failures = 0;
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", 4);
      boolean proven = Boolean.parseBoolean(cells[2]);
      if (proven || args.length > 1) {
        Duration time =
            proven ? TARGET.multipliedBy(10) : Duration.ofSeconds(Long.parseLong(args[1]));
        Plan plan =
            Planner.create()
                .plan(
                    load(folder, cells[0]),
                    PlanOptions.defaults().withEngine("exact").withBudget(Budget.time(time)));
        String verdict = verdict(plan, cells[1], proven);
        failures += verdict.isEmpty() ? 0 : 1;
        System.out.printf(
            Locale.ROOT,
            "%-28s %10s %10.4f %10.4f %7d %s%n",
            cells[0],
            cells[1],
            plan.fitness(),
            plan.upperBound(),
            plan.run().millis(),
            verdict);
      }
    }
    System.out.println(failures + " failures");
    System.exit(failures == 0 ? 0 : 1);
  }

  /** A file that the folder lacks is a bundled park. */
  static Problem load(Path folder, String file) {
    Path path = folder.resolve(file);
    return Files.exists(path)
        ? ProblemFiles.read(path)
        : BundledParks.load(file.replace(".json", ""));
  }

  private static String verdict(Plan plan, String reference, boolean proven) {
    boolean infeasible = reference.equals("infeasible");
    if (infeasible == plan.feasible()) {
      return "WRONG FEASIBILITY";
    }
    if (!infeasible) {
      double known = Double.parseDouble(reference);
      if (plan.upperBound() == null || plan.upperBound() < known - FITNESS_TOLERANCE) {
        return "WRONG BOUND";
      }
      if (proven && (!plan.provenOptimal() || plan.fitness() > known + FITNESS_TOLERANCE)) {
        return "OPTIMUM NOT PROVED";
      }
    }
    return proven && plan.run().millis() > TARGET.toMillis() ? "SLOW" : "";
  }
}
