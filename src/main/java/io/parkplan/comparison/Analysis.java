package io.parkplan.comparison;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Everything that is reported. As JSON, it is the data behind the charts. */
record Analysis(
    int formatVersion,
    String title,
    int runsDone,
    int runsPlanned,
    List<Long> seeds,
    List<Design.Competitor> engines,
    List<Environment> environments,
    List<Finding> findings,
    List<SetAnalysis> sets,
    List<ProblemAnalysis> problems) {
  static Analysis of(Design design, List<Environment> environments, List<Run> runs) {
    Map<String, List<Run>> byProblem =
        runs.stream().collect(Collectors.groupingBy(run -> run.key().problem()));
    List<ProblemAnalysis> problems = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (Design.Task task : design.problems()) {
      List<Run> own = byProblem.get(task.name());
      if (own != null) {
        ProblemAnalysis problem = ProblemAnalysis.of(task, own);
        problems.add(problem);
        findings.addAll(Finding.in(problem, own));
      }
    }
    return new Analysis(
        Records.FORMAT_VERSION,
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
