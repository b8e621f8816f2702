package io.parkplan.comparison;

import com.fasterxml.jackson.databind.node.ObjectNode;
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
  private final List<Run> finished;

  Results(Design design, List<Environment> environments, Collection<Run> finished) {
    this.design = design;
    this.environments = List.copyOf(environments);
    this.finished = List.copyOf(finished);
  }

  /** The runs by problem, variant and seed, whatever order they were made in. */
  public List<Run> runs() {
    Map<Run.Key, Run> byKey = new HashMap<>();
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
  public List<Finding> findings() {
    return analysis().findings();
  }

  /** The tables that fit on a screen. */
  public List<Table> overview() {
    PrintedTables tables = new PrintedTables(analysis());
    List<Table> shown = new ArrayList<>(tables.sets());
    if (!finished.isEmpty() && design.problems().size() <= MOST_PROBLEMS_ON_A_SCREEN) {
      shown.add(0, tables.problems());
    }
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
            .withScripts("comparison-tables.js", "comparison.js")
            .render("comparison", toJson(analysis)));
    files.put("runs.csv", CsvTables.runs(analysis, runs()).toCsv());
    files.put("summary.csv", CsvTables.summary(analysis).toCsv());
    files.put("tests.csv", CsvTables.tests(analysis).toCsv());
    files.put("findings.csv", CsvTables.findings(analysis).toCsv());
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
    ObjectNode data = Records.MAPPER.valueToTree(analysis);
    return Records.write(
        data.put("markdown", printed.toMarkdown()).put("latex", printed.toLatex()));
  }
}
