package io.parkplan.benchmark;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.RandomParks;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Measures how long warm engines take to reach proven optima. A run stops at the optimum, and one
 * that has not reached it within the limit counts as never.
 *
 * <p>Arguments: a folder with {@code reference.csv} (columns {@code file,fitness,proven_optimal}
 * first; files in sub-folders are left out), and optionally the limit in seconds.
 */
public final class ConvergenceBenchmark {
  private static final List<String> ENGINES = List.of("timefold", "timefold-stock", "apga");
  private static final int SEEDS = 15;
  private static final double TOLERANCE = 0.001;

  private ConvergenceBenchmark() {}

  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      System.err.println("Usage: ./benchmark convergence FOLDER [LIMIT_SECONDS]");
      System.exit(2);
    }
    Path folder = Path.of(args[0]);
    Budget limit = Budget.time(Duration.ofSeconds(args.length > 1 ? Long.parseLong(args[1]) : 1));
    Planner planner = Planner.create();
    for (String engine : ENGINES) {
      for (int seed = 0; seed < 3; seed++) {
        planner.plan(
            RandomParks.generate(40, seed),
            PlanOptions.defaults()
                .withEngine(engine)
                .withBudget(Budget.time(Duration.ofSeconds(1))));
      }
    }
    System.out.printf("%-20s %-15s %5s %10s%n", "problem", "engine", "hits", "median ms");
    for (String row : Files.readAllLines(folder.resolve("reference.csv"))) {
      String[] cells = row.split(",", 4);
      if (Boolean.parseBoolean(cells[2]) && !cells[0].contains("/")) {
        Problem problem = ExactBenchmark.load(folder, cells[0]);
        for (String engine : ENGINES) {
          PlanOptions options = PlanOptions.defaults().withEngine(engine).withBudget(limit);
          double[] millis =
              IntStream.range(0, SEEDS)
                  .mapToDouble(
                      seed ->
                          millisTo(
                              Double.parseDouble(cells[1]),
                              planner,
                              problem,
                              options.withSeed(seed)))
                  .sorted()
                  .toArray();
          System.out.printf(
              Locale.ROOT,
              "%-20s %-15s %2d/%d %10.1f%n",
              cells[0],
              engine,
              Arrays.stream(millis).filter(Double::isFinite).count(),
              SEEDS,
              millis[SEEDS / 2]);
        }
      }
    }
  }

  private static double millisTo(
      double optimum, Planner planner, Problem problem, PlanOptions options) {
    double[] millis = {Double.POSITIVE_INFINITY};
    planner.plan(
        problem,
        options
            .withCancellation(() -> Double.isFinite(millis[0]))
            .withListener(
                progress -> {
                  if (progress.score().isFeasible()
                      && progress.score().fitness() > optimum - TOLERANCE) {
                    millis[0] = Math.min(millis[0], progress.elapsed().toNanos() / 1e6);
                  }
                }));
    return millis[0];
  }
}
