package io.parkplan.benchmark;

import io.parkplan.Planner;
import io.parkplan.io.PlanFiles;
import io.parkplan.io.ProblemFiles;
import io.parkplan.lookup.Lookup;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Checks Parkplan against the values of an independent implementation of the rules.
 *
 * <p>{@code ./benchmark Reference FOLDER [evaluate] [rules] [cold] [SEEDS]}, where the folder holds
 * the problems and a {@code reference.csv} of {@code file,fitness,proven_optimal,route}. With no
 * check named, all run. The status is 1 if any misses.
 */
public final class ReferenceBenchmark {
  private static final double TOLERANCE = 0.001;
  private static final int LARGEST_RULES_PROBLEM = 12;
  private static final List<String> CHECKS = List.of("evaluate", "rules", "cold");

  /** One row. The fitness is NaN where the problem is infeasible. */
  private record Reference(
      Path file, Problem problem, double fitness, boolean proven, String route) {
    boolean isFeasible() {
      return !Double.isNaN(fitness);
    }

    boolean isSmall() {
      return problem.park().attractions().size() <= LARGEST_RULES_PROBLEM;
    }

    boolean isMetBy(Plan plan) {
      return isFeasible()
          ? plan.feasible() && Math.abs(plan.fitness() - fitness) <= TOLERANCE
          : !plan.feasible() && !plan.violations().isEmpty();
    }
  }

  private final Planner planner = Planner.create();
  private final List<Reference> references;
  private boolean missed;

  private ReferenceBenchmark(List<Reference> references) {
    this.references = references;
  }

  public static void main(String[] args) throws IOException, InterruptedException {
    List<String> words = Arrays.stream(args).skip(1).toList();
    if (args.length == 0
        || !words.stream().allMatch(word -> CHECKS.contains(word) || word.matches("[1-9]\\d?"))) {
      System.err.println("Usage: ./benchmark Reference FOLDER [evaluate] [rules] [cold] [SEEDS]");
      System.exit(2);
    }
    List<String> checks = Collections.disjoint(words, CHECKS) ? CHECKS : words;
    int seeds =
        words.stream()
            .filter(word -> !CHECKS.contains(word))
            .mapToInt(Integer::parseInt)
            .findFirst()
            .orElse(15);
    ReferenceBenchmark benchmark = new ReferenceBenchmark(read(Path.of(args[0])));
    if (checks.contains("evaluate")) {
      benchmark.evaluate();
    }
    if (checks.contains("rules")) {
      benchmark.rules();
    }
    if (checks.contains("cold")) {
      benchmark.cold(seeds);
    }
    System.exit(benchmark.missed ? 1 : 0);
  }

  private static List<Reference> read(Path folder) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    List<Reference> references = new ArrayList<>();
    try (CSVParser rows =
        CSVParser.parse(TextFiles.read(folder.resolve("reference.csv")), format)) {
      for (CSVRecord row : rows) {
        Path file = folder.resolve(row.get("file"));
        String fitness = row.get("fitness");
        references.add(
            new Reference(
                file,
                ProblemFiles.read(file),
                fitness.equals("infeasible") ? Double.NaN : Double.parseDouble(fitness),
                Boolean.parseBoolean(row.get("proven_optimal")),
                row.get("route")));
      }
    }
    return references;
  }

  private void evaluate() {
    List<Reference> routed = references.stream().filter(Reference::isFeasible).toList();
    int hits = 0;
    double largest = 0;
    for (Reference each : routed) {
      Plan plan = planner.evaluate(each.problem(), Lookup.of(each.problem()).route(each.route()));
      hits += judge(each, plan, "evaluate");
      largest = Math.max(largest, Math.abs(plan.fitness() - each.fitness()));
    }
    System.out.printf(
        Locale.ROOT,
        "evaluate: %d of %d routes agree; the largest difference is %.5f%n",
        hits,
        routed.size(),
        largest);
  }

  private void rules() {
    List<Reference> small =
        references.stream().filter(each -> each.proven() && each.isSmall()).toList();
    for (boolean feasible : List.of(true, false)) {
      List<Reference> group = small.stream().filter(each -> each.isFeasible() == feasible).toList();
      int hits =
          group.stream().mapToInt(each -> judge(each, planner.plan(each.problem()), "rules")).sum();
      System.out.printf(
          Locale.ROOT,
          "rules: %d of %d %s%n",
          hits,
          group.size(),
          feasible ? "optima reached" : "reported infeasible");
    }
  }

  private void cold(int seeds) throws IOException, InterruptedException {
    for (Reference each : references) {
      if (each.proven() && !each.isSmall()) {
        int hits = 0;
        for (int seed = 0; seed < seeds; seed++) {
          hits += judge(each, planInNewProcess(each.file(), seed), "seed " + seed);
        }
        System.out.printf(
            Locale.ROOT,
            "cold: %s, %d of %d seeds optimal at --time 1s%n",
            each.file().getFileName(),
            hits,
            seeds);
      }
    }
  }

  private static Plan planInNewProcess(Path file, int seed)
      throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("parkplan.root", "."), "parkplan").toString(),
                "plan",
                file.toString(),
                "--time=1s",
                "--seed=" + seed,
                "--format=json")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    byte[] output = process.getInputStream().readAllBytes();
    return PlanFiles.read(output, "the output of a run with status " + process.waitFor());
  }

  private int judge(Reference reference, Plan plan, String check) {
    if (reference.isMetBy(plan)) {
      return 1;
    }
    missed = true;
    System.out.printf(
        Locale.ROOT,
        "  missed (%s): %s has %.4f, and the plan %.4f %s%n",
        check,
        reference.file().getFileName(),
        reference.fitness(),
        plan.fitness(),
        plan.violations());
    return 0;
  }
}
