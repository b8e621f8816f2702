package io.parkplan.comparison.statistics;

import io.parkplan.comparison.experiment.Design;
import io.parkplan.comparison.experiment.Environment;
import io.parkplan.comparison.experiment.RecordJson;
import io.parkplan.comparison.experiment.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Everything that is reported. As JSON, it is the data behind the charts. */
public record Analysis(
    int formatVersion,
    String title,
    int runsDone,
    int runsPlanned,
    List<Long> seeds,
    List<Design.Competitor> engines,
    List<Environment> environments,
    List<Anomaly> findings,
    List<SetAnalysis> sets,
    List<ProblemAnalysis> problems) {
  public static Analysis of(Design design, List<Environment> environments, List<RunResult> runs) {
    Map<String, List<RunResult>> byProblem =
        runs.stream().collect(Collectors.groupingBy(run -> run.key().problem()));
    List<ProblemAnalysis> problems = new ArrayList<>();
    List<Anomaly> findings = new ArrayList<>();
    for (Design.ComparedProblem task : design.problems()) {
      List<RunResult> own = byProblem.get(task.name());
      if (own != null) {
        ProblemAnalysis problem = ProblemAnalysis.of(task, own);
        problems.add(problem);
        findings.addAll(Anomaly.in(problem, own));
      }
    }
    return new Analysis(
        RecordJson.FORMAT_VERSION,
        design.title(),
        runs.size(),
        design.runCount(),
        design.seeds(),
        design.engines(),
        environments,
        findings,
        SetAnalysis.of(problems, design.engines().stream().map(Design.Competitor::name).toList()),
        problems);
  }
}
