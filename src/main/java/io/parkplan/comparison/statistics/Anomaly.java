package io.parkplan.comparison.statistics;

import io.parkplan.comparison.experiment.BestKnown;
import io.parkplan.comparison.experiment.RunResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * A result that needs a look before anything is published.
 *
 * @param impossible whether it contradicts a proof, so that a file or the code must be wrong
 * @param problem the problem's name
 * @param message what was seen
 * @param route the route to replay; empty if no single one is in question
 */
public record Anomaly(boolean impossible, String problem, String message, List<String> route) {
  /** Copies the route. */
  public Anomaly {
    route = List.copyOf(route);
  }

  static List<Anomaly> in(ProblemAnalysis analysis, List<RunResult> runs) {
    Yardstick reference = analysis.reference();
    String problem = analysis.task().name();
    BestKnown known = analysis.task().bestKnown();
    List<Anomaly> findings = new ArrayList<>();
    RunResult best = Collections.max(runs, Comparator.comparing(RunResult::score));
    if (reference.isBeatenBy(best)) {
      boolean proven = reference.kind() == Yardstick.Basis.PROVEN;
      findings.add(above(best, proven, reference.kind().toString(), reference.fitness()));
    } else if (known != null && best.score().isFeasible() && isAbove(best.fitness(), known)) {
      findings.add(above(best, false, Yardstick.Basis.BEST_KNOWN.toString(), known.fitness()));
    }
    runs.stream()
        .filter(run -> known != null && boundsBelow(run, known))
        .findFirst()
        .ifPresent(run -> findings.add(falseBound(run)));
    List<String> dropped =
        runs.stream().filter(run -> !reference.counts(run)).map(run -> run.key().engine()).toList();
    if (!dropped.isEmpty()) {
      String engines = String.join(", ", dropped.stream().distinct().toList());
      String message =
          "%s of %s runs (%s) keep fewer rules or requirements than the best; they count as a gap"
              + " of 100%%, and are left out of the fitness figures";
      findings.add(
          new Anomaly(
              false, problem, message.formatted(dropped.size(), runs.size(), engines), List.of()));
    }
    if (!best.score().isFeasible()) {
      findings.add(
          new Anomaly(
              false, problem, "no run keeps every requirement; 'plan' names the clash", List.of()));
    }
    return findings;
  }

  private static boolean isAbove(double fitness, BestKnown known) {
    return fitness > known.fitness() + Yardstick.TOLERANCE;
  }

  private static boolean boundsBelow(RunResult run, BestKnown known) {
    Double bound = run.upperBound();
    return bound != null && bound < known.fitness() - Yardstick.TOLERANCE;
  }

  private static Anomaly above(RunResult run, boolean impossible, String what, double value) {
    return new Anomaly(
        impossible,
        run.key().problem(),
        "%s with seed %d scored %s, above the %s of %s; %s"
            .formatted(
                run.key().engine(),
                run.key().seed(),
                spelled(run.fitness()),
                what,
                spelled(value),
                impossible
                    ? "that value, the problem or the code is wrong"
                    : "replay its route before claiming a record"),
        run.route());
  }

  private static Anomaly falseBound(RunResult run) {
    return new Anomaly(
        true,
        run.key().problem(),
        "%s proved that no route exceeds %s, which is below the best known; one of them is wrong"
            .formatted(run.key().engine(), spelled(Objects.requireNonNull(run.upperBound()))),
        List.of());
  }

  private static String spelled(double fitness) {
    return String.format(Locale.ROOT, "%.4f", fitness);
  }
}
