package io.parkplan.comparison.output;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.comparison.experiment.Design;
import io.parkplan.comparison.experiment.Environment;
import io.parkplan.comparison.experiment.RecordJson;
import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.comparison.statistics.Analysis;
import io.parkplan.comparison.statistics.Anomaly;
import io.parkplan.report.OfflinePage;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The runs that have ended, and what follows from them. Statistics are worked out on demand. */
public final class Results {
  private static final int MOST_PROBLEMS_ON_A_SCREEN = 12;

  private final Design design;
  private final List<Environment> environments;
  private final List<RunResult> finished;

  public Results(Design design, List<Environment> environments, Collection<RunResult> finished) {
    this.design = design;
    this.environments = List.copyOf(environments);
    this.finished = List.copyOf(finished);
  }

  /** The runs by problem, variant and seed, whatever order they were made in. */
  public List<RunResult> runs() {
    Map<RunResult.Key, RunResult> byKey = new HashMap<>();
    finished.forEach(run -> byKey.putIfAbsent(run.key(), run));
    return design.keys().flatMap(key -> Stream.ofNullable(byKey.get(key))).toList();
  }

  /** How many runs the whole experiment has. */
  public int runsPlanned() {
    return design.runCount();
  }

  /** The share of them that have ended, from 0 to 1. */
  public double progress() {
    return (double) runs().size() / runsPlanned();
  }

  /** Scores above a reference, and runs that drop requirements. */
  public List<Anomaly> findings() {
    return analysis().findings();
  }

  /** The tables that fit on a screen. */
  public List<ResultTable> overview() {
    PrintedTables tables = new PrintedTables(analysis());
    List<ResultTable> shown = new ArrayList<>(tables.sets());
    if (!finished.isEmpty() && design.problems().size() <= MOST_PROBLEMS_ON_A_SCREEN) {
      shown.add(0, tables.problems());
    }
    shown.add(tables.searches());
    return shown;
  }

  /** The data that {@code Parkplan.comparison.render} draws. */
  public String toJson() {
    return toJson(analysis());
  }

  /** The report and the tables, by file name. */
  public Map<String, String> files() {
    Analysis analysis = analysis();
    PrintedTables printed = new PrintedTables(analysis);
    Map<String, String> files = new LinkedHashMap<>();
    files.put(
        "report.html",
        OfflinePage.titled(design.title())
            .withStyles("charts.css", "route-map.css", "comparison.css")
            .withD3()
            .withScripts("charts.js", "route-map.js", "convergence.js", "box-plots.js")
            .withScripts("dynamics.js", "comparison-tables.js", "comparison.js")
            .render("comparison", toJson(analysis)));
    files.put("runs.csv", CsvTables.runs(analysis, runs()).toCsv());
    files.put("summary.csv", CsvTables.summary(analysis).toCsv());
    files.put("tests.csv", CsvTables.tests(analysis).toCsv());
    files.put("findings.csv", CsvTables.findings(analysis).toCsv());
    files.put("generations.csv", CsvTables.generations(runs()).toCsv());
    files.put("operators.csv", CsvTables.operators(analysis).toCsv());
    files.put("summary.md", printed.toMarkdown());
    files.put("summary.tex", printed.toLatex());
    return files;
  }

  Analysis analysis() {
    return Analysis.of(design, environments, runs());
  }

  /** The analysis, and the documents that the page offers to save. */
  private static String toJson(Analysis analysis) {
    PrintedTables printed = new PrintedTables(analysis);
    ObjectNode data = RecordJson.MAPPER.valueToTree(analysis);
    return RecordJson.write(
        data.put("markdown", printed.toMarkdown()).put("latex", printed.toLatex()));
  }
}
