package io.parkplan.comparison.output;

import static io.parkplan.comparison.output.ResultTable.number;

import io.parkplan.comparison.experiment.Design;
import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.comparison.experiment.RunTrace;
import io.parkplan.comparison.statistics.Analysis;
import io.parkplan.comparison.statistics.Anomaly;
import io.parkplan.comparison.statistics.Dynamics;
import io.parkplan.comparison.statistics.ProblemAnalysis;
import io.parkplan.comparison.statistics.Significance;
import io.parkplan.comparison.statistics.VariantSummary;
import io.parkplan.comparison.statistics.Yardstick;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The tables for other programs to read: every column, and more digits than a page shows. */
final class CsvTables {
  private static final int DECIMALS = 6;

  private CsvTables() {}

  static ResultTable runs(Analysis analysis, List<RunResult> runs) {
    ResultTable table =
        table(
            "problem,engine,seed,fitness,millis,evaluations,feasible,gap_percent,hit,"
                + "millis_to_best,evaluations_to_best,proven_optimal,upper_bound,route");
    Map<String, Yardstick> references =
        analysis.problems().stream()
            .collect(Collectors.toMap(each -> each.task().name(), ProblemAnalysis::reference));
    for (RunResult run : runs) {
      Yardstick reference = Objects.requireNonNull(references.get(run.key().problem()));
      table.add(
          run.key().problem(),
          run.key().engine(),
          run.key().seed(),
          number(run.fitness(), DECIMALS),
          run.millis(),
          run.evaluations(),
          run.score().isFeasible(),
          number(reference.gapPercent(run), 4),
          reference.isHit(run),
          number(run.best().millis(), 3),
          run.best().evaluations(),
          run.provenOptimal(),
          number(run.upperBound(), DECIMALS),
          String.join(",", run.route()));
    }
    return table;
  }

  static ResultTable summary(Analysis analysis) {
    ResultTable table =
        table(
            "problem,engine,runs,feasible_runs,best,worst,mean,sd,median,reference,reference_kind,"
                + "hits,hit_rate,mean_gap_percent,best_gap_percent,worst_gap_percent,mean_millis,"
                + "median_millis_to_best,median_millis_to_reference,evaluations_per_second,search");
    Map<String, String> searches =
        analysis.engines().stream()
            .collect(Collectors.toMap(Design.Competitor::name, Design.Competitor::search));
    for (ProblemAnalysis problem : analysis.problems()) {
      for (VariantSummary row : problem.summaries()) {
        table.add(
            problem.task().name(),
            row.engine(),
            row.runs(),
            row.feasible(),
            fitness(row, VariantSummary.Fitness::best, DECIMALS),
            fitness(row, VariantSummary.Fitness::worst, DECIMALS),
            fitness(row, VariantSummary.Fitness::mean, DECIMALS),
            fitness(row, VariantSummary.Fitness::sd, DECIMALS),
            fitness(row, VariantSummary.Fitness::median, DECIMALS),
            number(problem.reference().fitness(), DECIMALS),
            problem.reference().kind(),
            row.hits(),
            number((double) row.hits() / row.runs(), 4),
            number(row.meanGap(), 4),
            number(row.bestGap(), 4),
            number(row.worstGap(), 4),
            number(row.millis(), 1),
            number(row.millisToBest(), 3),
            number(row.millisToHit(), 3),
            number(row.evaluationsPerSecond(), 0),
            searches.getOrDefault(row.engine(), ""));
      }
    }
    return table;
  }

  static ResultTable generations(List<RunResult> runs) {
    ResultTable table =
        table(
            "problem,engine,seed,generation,evaluations,best_fitness,mean_fitness,temperature,acceptance_rate");
    for (RunResult run : runs) {
      for (RunTrace.Sampled point : run.trace().generations()) {
        table.add(
            run.key().problem(),
            run.key().engine(),
            run.key().seed(),
            point.generation(),
            point.evaluations(),
            number(point.best(), DECIMALS),
            number(point.mean(), DECIMALS),
            number(point.temperature(), DECIMALS),
            number(point.acceptance(), 4));
      }
    }
    return table;
  }

  static ResultTable operators(Analysis analysis) {
    ResultTable table = table("problem,engine,operator,improvements,share");
    for (ProblemAnalysis problem : analysis.problems()) {
      for (Dynamics each : problem.dynamics()) {
        double total = each.improvements().values().stream().mapToLong(Long::longValue).sum();
        each.improvements()
            .forEach(
                (operator, count) ->
                    table.add(
                        problem.task().name(),
                        each.engine(),
                        operator,
                        count,
                        number(count / total, 4)));
      }
    }
    return table;
  }

  static ResultTable tests(Analysis analysis) {
    ResultTable table = table("test,scope,first,second,statistic,p,p_holm,a12,better");
    analysis.sets().forEach(set -> addTests(table, "wilcoxon", set.name(), set.tests()));
    analysis
        .problems()
        .forEach(each -> addTests(table, "mann-whitney", each.task().name(), each.tests()));
    return table;
  }

  static ResultTable findings(Analysis analysis) {
    ResultTable table = table("problem,contradicts_proof,message,route");
    for (Anomaly each : analysis.findings()) {
      table.add(each.problem(), each.impossible(), each.message(), String.join(",", each.route()));
    }
    return table;
  }

  private static void addTests(
      ResultTable table, String kind, String scope, List<Significance> tests) {
    for (Significance test : tests) {
      table.add(
          kind,
          scope,
          test.first(),
          test.second(),
          number(test.statistic(), 1),
          ResultTable.significant(test.p(), DECIMALS),
          ResultTable.significant(test.pHolm(), DECIMALS),
          number(test.a12(), 4),
          Objects.requireNonNullElse(test.better(), ""));
    }
  }

  /** One of a summary's fitness figures; empty if it has none. */
  static String fitness(
      VariantSummary summary,
      Function<VariantSummary.Fitness, @Nullable Double> figure,
      int decimals) {
    VariantSummary.Fitness fitness = summary.fitness();
    return fitness == null ? "" : number(figure.apply(fitness), decimals);
  }

  private static ResultTable table(String header) {
    return new ResultTable("", header.split(",", -1));
  }
}
