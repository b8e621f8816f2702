package io.parkplan.cli.study;

import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.crowd.Calibration;
import io.parkplan.crowd.CalibrationOptions;
import io.parkplan.crowd.Crowd;
import io.parkplan.crowd.CrowdOptions;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.output.ForecastFiles;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code parkplan calibrate}. */
@Command(
    name = "calibrate",
    description =
        "Fits tastes and attendance, so that the crowd forecast gives the queues in the park's own waits.",
    footer = {
      "",
      "  parkplan calibrate day.json --guests example --out fit",
      "  parkplan calibrate day.json --guests guests.json --gate-count 31400 --out fit",
      "  parkplan crowd fit/problem.json --guests fit/guests.json --closed coaster --out down"
    })
final class CalibrateCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Mixin private CrowdFlags flags = new CrowdFlags();

  @Option(
      names = "--gate-count",
      paramLabel = "N",
      description = "Hold the day's guests at this number.")
  private @Nullable Long gateCount;

  @Option(
      names = "--hold",
      paramLabel = "WHAT",
      split = ",",
      description = "Keep these as given: attendance, satisfactions, repeats, away.")
  private List<CalibrationOptions.Unknown> held = new ArrayList<>();

  @Option(
      names = "--until",
      paramLabel = "TIME",
      description = "Fit to the waits before this time, and test on the later ones.")
  private @Nullable String until;

  @Override
  public Integer call() throws IOException {
    Problem problem = flags.problem();
    Guests guests = flags.guests(problem);
    CrowdOptions crowd = flags.options(problem, guests);
    CalibrationOptions options = options();
    Crowd.checkCalibration(problem, guests, options);
    flags.protectInputs(ForecastFiles.PROBLEM);
    flags.protectInputs(ForecastFiles.GUESTS);
    Path folder = flags.folder();
    PrintWriter err = spec.commandLine().getErr();
    Calibration fit;
    try (CrowdProgressBar bar = new CrowdProgressBar("Calibration", "trial", err)) {
      fit = Crowd.calibrate(problem, guests, options.withCrowd(crowd.withListener(bar)));
    }
    ForecastFiles.write(ForecastFiles.files(fit), folder);
    spec.commandLine().getOut().print(FitSummary.of(fit, folder));
    Terminal.warn(err, problem.warnings());
    Terminal.warn(err, fit.forecast().warnings());
    return ExitStatus.DONE;
  }

  private CalibrationOptions options() {
    CalibrationOptions options = CalibrationOptions.defaults();
    for (CalibrationOptions.Unknown known : held) {
      options = options.withHeld(known);
    }
    String time = until;
    if (time != null) {
      options =
          options.withUntil(
              ParkTime.parse(time)
                  .orElseThrow(
                      () ->
                          new InvalidInputException(
                              "--until",
                              InputError.quote(time)
                                  + " is not a time of day; give one such as 13:00")));
    }
    return gateCount == null ? options : options.withGateCount(gateCount);
  }
}
