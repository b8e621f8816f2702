package io.parkplan.comparison.statistics;

import io.parkplan.comparison.experiment.Design;
import io.parkplan.comparison.experiment.RunResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** All that the report says of one problem. Variants that have no runs yet are left out. */
public record ProblemAnalysis(
    Design.ComparedProblem task,
    Yardstick reference,
    List<VariantSummary> summaries,
    List<Significance> tests,
    List<ConvergenceCurve> convergence,
    List<Dynamics> dynamics,
    Best best) {
  /** The best run of all; of equals, the first. */
  public record Best(String engine, long seed, double fitness, List<String> route) {}

  /** For the runs on that problem, of which there is at least one. */
  static ProblemAnalysis of(Design.ComparedProblem task, List<RunResult> runs) {
    Yardstick reference = Yardstick.of(task.bestKnown(), runs);
    Map<String, List<RunResult>> byEngine =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    run -> run.key().engine(), LinkedHashMap::new, Collectors.toList()));
    // A run that drops a requirement ranks below all that do not.
    double bottom = Sample.of(runs, RunResult::fitness).min() - 1;
    List<VariantSummary> summaries = new ArrayList<>();
    List<ConvergenceCurve> curves = new ArrayList<>();
    List<Dynamics> dynamics = new ArrayList<>();
    Map<String, Sample> samples = new LinkedHashMap<>();
    byEngine.forEach(
        (engine, own) -> {
          summaries.add(VariantSummary.of(engine, own, reference));
          List<RunResult> counted = own.stream().filter(reference::counts).toList();
          if (!counted.isEmpty()) {
            curves.add(ConvergenceCurve.of(engine, counted));
          }
          Dynamics.of(engine, own).ifPresent(dynamics::add);
          if (own.size() > 1) {
            samples.put(
                engine, Sample.of(own, run -> reference.counts(run) ? run.fitness() : bottom));
          }
        });
    RunResult best = Collections.max(runs, Comparator.comparing(RunResult::score));
    return new ProblemAnalysis(
        task,
        reference,
        summaries,
        Significance.independent(samples),
        curves,
        dynamics,
        new Best(best.key().engine(), best.key().seed(), best.fitness(), best.route()));
  }

  public Optional<VariantSummary> summary(String engine) {
    return summaries.stream().filter(each -> each.engine().equals(engine)).findFirst();
  }
}
