package io.parkplan.comparison.output;

import static io.parkplan.comparison.output.CsvTables.fitness;
import static io.parkplan.comparison.output.ResultTable.number;

import io.parkplan.comparison.experiment.Environment;
import io.parkplan.comparison.statistics.Analysis;
import io.parkplan.comparison.statistics.Anomaly;
import io.parkplan.comparison.statistics.ProblemAnalysis;
import io.parkplan.comparison.statistics.SetAnalysis;
import io.parkplan.comparison.statistics.Significance;
import io.parkplan.comparison.statistics.VariantSummary;
import io.parkplan.comparison.statistics.Yardstick;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables for people to read, and the Markdown and LaTeX documents made of them. */
final class PrintedTables {
  private final Analysis analysis;

  PrintedTables(Analysis analysis) {
    this.analysis = analysis;
  }

  /** The averages over problems; nothing for a single problem, whose own table says it all. */
  List<ResultTable> sets() {
    return analysis.problems().size() < 2
        ? List.of()
        : analysis.sets().stream().map(PrintedTables::set).toList();
  }

  private static ResultTable set(SetAnalysis set) {
    ResultTable table =
        new ResultTable(
            "Means over %s (%d problems)".formatted(set.name(), set.problems()),
            "engine",
            "mean gap %",
            "best-run gap %",
            "worst gap %",
            "hit rate %",
            "problems hit",
            "ms to best",
            "ms a run");
    for (SetAnalysis.Standing row : set.engines()) {
      table.add(
          row.engine(),
          number(row.meanGap(), 3),
          number(row.bestGap(), 3),
          number(row.worstGap(), 2),
          number(100 * row.hitRate(), 1),
          row.problemsHit(),
          number(row.millisToBest(), 1),
          number(row.millis(), 0));
    }
    for (SetAnalysis.PublishedRow row : set.published()) {
      table.add(
          row.heuristic() + " (published)",
          number(row.meanGap(), 3),
          "",
          number(row.worstGap(), 2),
          "",
          row.problemsHit(),
          "",
          number(row.millis(), 0));
    }
    return table;
  }

  ResultTable problems() {
    ResultTable table =
        new ResultTable(
            "Fitness by problem (* marks a proven optimum)",
            "problem",
            "reference",
            "engine",
            "best",
            "worst",
            "mean",
            "sd",
            "hits",
            "gap %",
            "ms to best",
            "evals/s");
    for (ProblemAnalysis problem : analysis.problems()) {
      Yardstick reference = problem.reference();
      String mark = reference.kind() == Yardstick.Basis.PROVEN ? " *" : "";
      int decimals = isWhole(problem) ? 0 : 4;
      for (VariantSummary row : problem.summaries()) {
        boolean first = row.equals(problem.summaries().get(0));
        table.add(
            first ? problem.task().name() + mark : "",
            first ? number(reference.fitness(), decimals) : "",
            row.engine(),
            fitness(row, VariantSummary.Fitness::best, decimals),
            fitness(row, VariantSummary.Fitness::worst, decimals),
            fitness(row, VariantSummary.Fitness::mean, Math.max(1, decimals)),
            fitness(row, VariantSummary.Fitness::sd, Math.max(1, decimals)),
            row.hits() + "/" + row.runs(),
            number(row.meanGap(), 2),
            number(row.millisToBest(), 1),
            number(row.evaluationsPerSecond(), 0));
      }
    }
    return table;
  }

  /** Says whose search each engine is, so that no figure is credited to the wrong one. */
  ResultTable searches() {
    ResultTable table = new ResultTable("Whose search each engine is", "engine", "search");
    analysis
        .engines()
        .forEach(
            engine ->
                table.add(
                    engine.name(), engine.search().isEmpty() ? engine.engine() : engine.search()));
    return table;
  }

  /** Whether all scores are integers, as in the orienteering benchmarks. */
  private static boolean isWhole(ProblemAnalysis problem) {
    return Stream.concat(
            Stream.of(problem.reference().fitness()),
            problem.summaries().stream()
                .flatMap(row -> Stream.ofNullable(row.fitness()))
                .flatMap(fitness -> fitness.values().stream()))
        .allMatch(value -> Significance.rounded(value) % 1 == 0);
  }

  String toMarkdown() {
    return "# %s\n\n%s\n%s"
        .formatted(
            ResultTable.markdown(analysis.title()),
            method()
                .map(line -> "- " + ResultTable.markdown(line) + "\n")
                .collect(Collectors.joining()),
            all().map(ResultTable::toMarkdown).collect(Collectors.joining("\n")));
  }

  String toLatex() {
    return Stream.concat(
                Stream.of(analysis.title(), "Needs \\usepackage{booktabs,longtable}"), method())
            .map(line -> "% " + line.replaceAll("\\R", " ") + "\n")
            .collect(Collectors.joining())
        + all().map(ResultTable::toLatex).collect(Collectors.joining("\n"));
  }

  private Stream<ResultTable> all() {
    return Stream.concat(sets().stream(), Stream.of(problems(), searches()));
  }

  private Stream<String> method() {
    List<String> lines = new ArrayList<>();
    lines.add(
        "%d of %d runs, %d seeds from %d, one thread each"
            .formatted(
                analysis.runsDone(),
                analysis.runsPlanned(),
                analysis.seeds().size(),
                analysis.seeds().get(0)));
    analysis.engines().forEach(engine -> lines.add(engine.name() + ": " + engine.settings()));
    for (Environment place : analysis.environments()) {
      lines.add(
          "%s; %s; %s ms of warm-up"
              .formatted(place.machine(), place.java(), place.warmUpMillis()));
      lines.add(
          place.versions().entrySet().stream()
              .map(version -> version.getKey() + " " + version.getValue())
              .collect(Collectors.joining(", ", place.date() + ": ", "")));
      lines.add(place.command());
    }
    for (Anomaly each : analysis.findings()) {
      String route = each.route().isEmpty() ? "" : ". Route: " + String.join(",", each.route());
      lines.add(each.problem() + ": " + each.message() + route);
    }
    analysis.problems().stream()
        .flatMap(problem -> problem.task().credits().stream())
        .forEach(credit -> lines.add("Data: " + credit.text()));
    return lines.stream().filter(line -> !line.isEmpty()).distinct();
  }
}
