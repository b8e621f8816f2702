package io.parkplan.cli.study;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.backtest.Backtest;
import io.parkplan.backtest.BacktestResults;
import io.parkplan.cli.options.ImportFlags;
import io.parkplan.cli.options.LogFlags;
import io.parkplan.cli.options.SearchOptions;
import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.engine.Budget;
import io.parkplan.io.BundledParks;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.importer.WaitHistory;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code parkplan backtest}. */
@Command(
    description =
        "Forecast each day of a history's second half from the days before it, and walk it against its real postings in six ways.",
    footer = "%nEach plan has an effort of 1000 unless --effort or --time says otherwise.",
    modelTransformer = LogFlags.class)
final class BacktestCommand implements Callable<Integer> {
  private static final long EFFORT = 1000;
  private static final int PROGRESS_DAYS = 20;

  private enum BacktestFormat {
    TABLE,
    JSON,
    CSV
  }

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Parameters(
      paramLabel = "HISTORY",
      arity = "1..*",
      description = "Logs of waits as import history reads them, or a folder of them.")
  private List<Path> paths = new ArrayList<>();

  @Option(
      names = "--problem",
      paramLabel = "PROBLEM",
      description = "The park: a problem file or a bundled name. Default: tokyo-disneysea.")
  private String problemName = "tokyo-disneysea";

  @Option(names = "--party", paramLabel = "FILE", description = "A party file.")
  private @Nullable Path party;

  @Option(
      names = "--split",
      paramLabel = "DATE",
      description = "The first day to walk. Default: the middle of the history.")
  private @Nullable LocalDate split;

  @Option(
      names = "--days",
      paramLabel = "N",
      description = "Walk only so many days, evenly spread. Default: all.")
  private int mostDays = Integer.MAX_VALUE;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), json, or csv with a row for each day and strategy.")
  private BacktestFormat format = BacktestFormat.TABLE;

  @Mixin private SearchOptions search = new SearchOptions();

  @Override
  public Integer call() throws IOException {
    if (mostDays < 1) {
      throw new InvalidInputException("--days", mostDays + " is out of range; give 1 or more");
    }
    PrintWriter err = spec.commandLine().getErr();
    ImportOptions options = ImportFlags.read(spec);
    Problem park = BundledParks.loadFileOrName(problemName);
    Problem problem = party == null ? park : ProblemFiles.withParty(park, party);
    Backtest backtest =
        new Backtest(
            problem,
            WaitHistory.read(LogFlags.logs(paths, options), problem.park(), options),
            split,
            options);
    List<LocalDate> all = backtest.testDays();
    int count = Math.min(mostDays, all.size());
    List<LocalDate> days =
        IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count)).toList();
    PlanOptions asked = search.planOptions();
    PlanOptions planning = asked.withBudget(asked.budget().orElse(Budget.effort(EFFORT)));
    Planner planner = Planner.create();
    AtomicInteger done = new AtomicInteger();
    BacktestResults results =
        backtest.run(
            days,
            rest -> planner.plan(rest, planning),
            day -> {
              int walked = done.incrementAndGet();
              if (walked % PROGRESS_DAYS == 0) {
                err.println(walked + " of " + count + " days");
              }
            });
    Terminal.warn(err, results.warnings());
    spec.commandLine()
        .getOut()
        .print(
            switch (format) {
              case TABLE -> BacktestOutput.table(results);
              case JSON -> BacktestOutput.json(results);
              case CSV -> BacktestOutput.csv(results);
            });
    return ExitStatus.DONE;
  }
}
