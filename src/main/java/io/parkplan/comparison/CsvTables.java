package io.parkplan.comparison;

import static io.parkplan.comparison.Table.number;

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

  static Table runs(Analysis analysis, List<Run> runs) {
    Table table =
        table(
            "problem,engine,seed,fitness,millis,evaluations,feasible,gap_percent,hit,"
                + "millis_to_best,evaluations_to_best,proven_optimal,upper_bound,route");
    Map<String, Reference> references =
        analysis.problems().stream()
            .collect(Collectors.toMap(each -> each.task().name(), ProblemAnalysis::reference));
    for (Run run : runs) {
      Reference reference = Objects.requireNonNull(references.get(run.key().problem()));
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

  static Table summary(Analysis analysis) {
    Table table =
        table(
            "problem,engine,runs,feasible_runs,best,worst,mean,sd,median,reference,reference_kind,"
                + "hits,hit_rate,mean_gap_percent,best_gap_percent,worst_gap_percent,mean_millis,"
                + "median_millis_to_best,median_millis_to_reference,evaluations_per_second");
    for (ProblemAnalysis problem : analysis.problems()) {
      for (Summary row : problem.summaries()) {
        table.add(
            problem.task().name(),
            row.engine(),
            row.runs(),
            row.feasible(),
            fitness(row, Summary.Fitness::best, DECIMALS),
            fitness(row, Summary.Fitness::worst, DECIMALS),
            fitness(row, Summary.Fitness::mean, DECIMALS),
            fitness(row, Summary.Fitness::sd, DECIMALS),
            fitness(row, Summary.Fitness::median, DECIMALS),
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
            number(row.evaluationsPerSecond(), 0));
      }
    }
    return table;
  }

  static Table tests(Analysis analysis) {
    Table table = table("test,scope,first,second,statistic,p,p_holm,a12,better");
    analysis.sets().forEach(set -> addTests(table, "wilcoxon", set.name(), set.tests()));
    analysis
        .problems()
        .forEach(each -> addTests(table, "mann-whitney", each.task().name(), each.tests()));
    return table;
  }

  static Table findings(Analysis analysis) {
    Table table = table("problem,contradicts_proof,message,route");
    for (Finding each : analysis.findings()) {
      table.add(each.problem(), each.impossible(), each.message(), String.join(",", each.route()));
    }
    return table;
  }

  private static void addTests(Table table, String kind, String scope, List<PairTest> tests) {
    for (PairTest test : tests) {
      table.add(
          kind,
          scope,
          test.first(),
          test.second(),
          number(test.statistic(), 1),
          Table.significant(test.p(), DECIMALS),
          Table.significant(test.pHolm(), DECIMALS),
          number(test.a12(), 4),
          Objects.requireNonNullElse(test.better(), ""));
    }
  }

  /** One of a summary's fitness figures; empty if it has none. */
  static String fitness(
      Summary summary, Function<Summary.Fitness, @Nullable Double> figure, int decimals) {
    Summary.Fitness fitness = summary.fitness();
    return fitness == null ? "" : number(figure.apply(fitness), decimals);
  }

  private static Table table(String header) {
    return new Table("", header.split(",", -1));
  }
}
