package io.parkplan.comparison;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** All that the report says of one problem. Variants that have no runs yet are left out. */
record ProblemAnalysis(
    Design.Task task,
    Reference reference,
    List<Summary> summaries,
    List<PairTest> tests,
    List<Convergence> convergence,
    Best best) {
  /** The best run of all; of equals, the first. */
  record Best(String engine, long seed, double fitness, List<String> route) {}

  /** For the runs on that problem, of which there is at least one. */
  static ProblemAnalysis of(Design.Task task, List<Run> runs) {
    Reference reference = Reference.of(task.bestKnown(), runs);
    Map<String, List<Run>> byEngine =
        runs.stream()
            .collect(
                Collectors.groupingBy(
                    run -> run.key().engine(), LinkedHashMap::new, Collectors.toList()));
    // A run that drops a requirement ranks below all that do not.
    double bottom = Sample.of(runs, Run::fitness).min() - 1;
    List<Summary> summaries = new ArrayList<>();
    List<Convergence> curves = new ArrayList<>();
    Map<String, Sample> samples = new LinkedHashMap<>();
    byEngine.forEach(
        (engine, own) -> {
          summaries.add(Summary.of(engine, own, reference));
          List<Run> counted = own.stream().filter(reference::counts).toList();
          if (!counted.isEmpty()) {
            curves.add(Convergence.of(engine, counted));
          }
          if (own.size() > 1) {
            samples.put(
                engine, Sample.of(own, run -> reference.counts(run) ? run.fitness() : bottom));
          }
        });
    Run best = Collections.max(runs, Comparator.comparing(Run::score));
    return new ProblemAnalysis(
        task,
        reference,
        summaries,
        PairTest.independent(samples),
        curves,
        new Best(best.key().engine(), best.key().seed(), best.fitness(), best.route()));
  }

  Optional<Summary> summary(String engine) {
    return summaries.stream().filter(each -> each.engine().equals(engine)).findFirst();
  }
}
