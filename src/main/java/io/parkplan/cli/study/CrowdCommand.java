package io.parkplan.cli.study;

import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.crowd.Crowd;
import io.parkplan.crowd.CrowdOptions;
import io.parkplan.crowd.Forecast;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.output.ForecastFiles;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Mixin private CrowdFlags flags = new CrowdFlags();

  @Override
  public Integer call() throws IOException {
    Problem problem = flags.problem();
    Guests guests = flags.guests(problem);
    CrowdOptions options = flags.options(problem, guests);
    Path folder = flags.folder();
    PrintWriter err = spec.commandLine().getErr();
    Forecast forecast;
    try (CrowdProgressBar bar = new CrowdProgressBar("Forecast", "round", err)) {
      forecast = Crowd.forecast(problem, guests, options.withListener(bar));
    }
    ForecastFiles.write(ForecastFiles.files(forecast), folder);
    spec.commandLine().getOut().print(CrowdSummary.of(forecast, folder));
    Terminal.warn(err, problem.warnings());
    Terminal.warn(err, forecast.warnings());
    return ExitStatus.DONE;
  }
}
