package io.parkplan.cli.study;

import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.crowd.Crowd;
import io.parkplan.crowd.CrowdOptions;
import io.parkplan.crowd.Forecast;
import io.parkplan.crowd.GuestFiles;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.WhatIf;
import io.parkplan.crowd.output.ForecastFiles;
import io.parkplan.io.BundledParks;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code parkplan crowd}. */
@Command(
    name = "crowd",
    description = "Forecasts load and staffing when a whole crowd follows the planner's advice.",
    footer = {
      "",
      "  parkplan crowd harbour-lights --guests example --out forecast",
      "  parkplan crowd park.json --guests guests.json --closed coaster --attendance 1.2 --out busy"
    })
final class CrowdCommand implements Callable<Integer> {
  private static final String EXAMPLE = "example";
  private static final CrowdOptions DEFAULTS = CrowdOptions.defaults();

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Mixin private WhatIfOptions whatIf = new WhatIfOptions();

  @Parameters(paramLabel = "PROBLEM", description = "A problem file, or a bundled park's name.")
  private String problemName = "";

  @Option(
      names = "--guests",
      paramLabel = "FILE",
      required = true,
      description = "The groups that come; \"example\" is a bundled crowd of 10,000.")
  private Path guestsFile = Path.of(EXAMPLE);

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "The folder for load.csv, the plans and report.html.")
  private Path folder = Path.of("");

  @Option(names = "--seed", paramLabel = "N", description = "Decides tastes and searches (0).")
  private long seed;

  @Option(
      names = "--cohorts",
      paramLabel = "N",
      description = "About how many cohorts to plan (${DEFAULT-VALUE}).")
  private int cohorts = DEFAULTS.cohorts();

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "The most rounds of re-planning (${DEFAULT-VALUE}).")
  private int rounds = DEFAULTS.rounds();

  @Option(
      names = "--effort",
      paramLabel = "N",
      description = "Search steps for each plan (${DEFAULT-VALUE}).")
  private long effort = DEFAULTS.effort();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Cohorts to plan at once; the result is the same (${DEFAULT-VALUE}).")
  private int threads = DEFAULTS.threads();

  @Override
  public Integer call() throws IOException {
    Problem problem = BundledParks.loadFileOrName(problemName);
    Guests guests = guests(problem);
    CrowdOptions options =
        DEFAULTS
            .withSeed(seed)
            .withCohorts(cohorts)
            .withRounds(rounds)
            .withEffort(effort)
            .withThreads(threads)
            .withWhatIf(whatIf.in(problem));
    Crowd.check(problem, guests, options.whatIf());
    if (!Files.isWritable(Files.createDirectories(folder))) {
      throw new AccessDeniedException(folder.toString());
    }
    PrintWriter err = spec.commandLine().getErr();
    Forecast forecast;
    try (CrowdProgressBar bar = new CrowdProgressBar(err, ComparisonProgress.isOnTerminal())) {
      forecast = Crowd.forecast(problem, guests, options.withListener(bar));
    }
    ForecastFiles.write(forecast, folder);
    spec.commandLine().getOut().print(CrowdSummary.of(forecast, folder));
    Terminal.warn(err, problem.warnings());
    Terminal.warn(err, forecast.warnings());
    return ExitStatus.DONE;
  }

  private Guests guests(Problem problem) {
    boolean example = guestsFile.toString().equals(EXAMPLE) && !Files.isRegularFile(guestsFile);
    Guests guests = example ? GuestFiles.example() : GuestFiles.read(guestsFile);
    try {
      Crowd.check(problem, guests, WhatIf.NONE);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.errors().stream()
              .map(each -> new InputError(fileOf(each) + ": " + each.place(), each.message()))
              .toList());
    }
    return guests;
  }

  private String fileOf(InputError error) {
    return error.place().startsWith("park") ? problemName : guestsFile.toString();
  }
}
