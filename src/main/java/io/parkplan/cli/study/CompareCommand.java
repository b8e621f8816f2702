package io.parkplan.cli.study;

import io.parkplan.Planner;
import io.parkplan.cli.terminal.StopSignal;
import io.parkplan.comparison.experiment.Shard;
import io.parkplan.comparison.output.Results;
import io.parkplan.comparison.run.ResultFolder;
import io.parkplan.comparison.run.Runner;
import io.parkplan.model.InvalidInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code parkplan compare}. */
@Command(
    description = "Run engines over problems and seeds, and write tables and a report.",
    footer = {
      "%nRuns are saved as they end; the same command resumes an interrupted comparison.",
      "%nExample: parkplan compare disneysea-28 --engines timefold,pga,apga --time 200ms --out"
          + " results"
    })
@SuppressWarnings("NullAway.Init")
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--out", required = true, paramLabel = "DIR", description = "Where to write.")
  private Path out;

  @Mixin private ExperimentOptions options;

  @Option(
      names = "--shard",
      paramLabel = "K/N",
      description = "Make only the K-th of N parts of the runs, for 'parkplan merge' to join.")
  private String shard = "1/1";

  @Option(names = "--fresh", description = "Discard the runs that are saved in DIR.")
  private boolean fresh;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = spec.commandLine().getErr();
    Shard part = Shard.parse(shard);
    if (fresh && part.count() > 1) {
      throw new InvalidInputException(
          "--fresh",
          "would discard the other shards' runs; with --shard, give a new --out instead");
    }
    Planner planner = Planner.create();
    Runner runner = new Runner(planner, options.experiment(planner, err));
    ResultFolder folder = new ResultFolder(out);
    if (fresh) {
      folder.clear();
    }
    try (StopSignal stop = new StopSignal()) {
      Results results;
      try (ComparisonProgress progress =
          new ComparisonProgress(err, ComparisonProgress.isOnTerminal())) {
        results = folder.run(runner, part, commandLine(), progress, stop);
      }
      return ComparisonOutput.print(results, out, spec.commandLine());
    }
  }

  /** This command as a shell takes it. */
  private String commandLine() {
    String launcher = System.getProperty("parkplan.launcher", "./parkplan");
    return spec.commandLine().getParseResult().originalArgs().stream()
        .map(
            word -> word.matches("[\\w./,:=@%+-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" ", launcher + " compare ", ""));
  }
}
