package io.parkplan.cli.park;

import io.parkplan.cli.options.ImportFlags;
import io.parkplan.cli.options.LogFlags;
import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.WaitHistory;
import io.parkplan.io.importer.input.ImportOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code parkplan forecast}. */
@Command(
    name = "forecast",
    description =
        "Prints the problem file for one day, with the waits and hours that the logs' earlier days lead one to expect.",
    footer = {
      "",
      "  parkplan forecast tokyo-disneysea waits.csv --date 2027-05-01 --out day.json",
      "  parkplan plan day.json --now 10:15 --posted soaring=90,tower=closed"
    },
    modelTransformer = LogFlags.class)
final class ForecastCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "A problem file, or a bundled park.")
  private String problem = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "HISTORY",
      description = "Logs of waits as import history reads them, or a folder of them.")
  private List<Path> logs = new ArrayList<>();

  @Option(
      names = "--date",
      required = true,
      paramLabel = "YYYY-MM-DD",
      description = "The day to forecast.")
  private LocalDate date = LocalDate.EPOCH;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write here instead of printing.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    ImportOptions options = ImportFlags.read(spec);
    Imported forecast =
        WaitHistory.forecast(
            LogFlags.logs(logs, options), ProblemOutput.toUpdate(problem), date, options);
    Terminal.warn(spec.commandLine().getErr(), forecast.warnings());
    ProblemOutput.write(forecast.problem(), out, spec.commandLine().getOut());
    return ExitStatus.DONE;
  }
}
