package io.parkplan.cli.study;

import io.parkplan.cli.terminal.Terminal;
import io.parkplan.cli.terminal.TextTable;
import io.parkplan.crowd.Calibration;
import io.parkplan.crowd.RideFit;
import io.parkplan.crowd.output.ForecastFiles;
import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** What {@code calibrate} prints when it ends. */
final class FitSummary {
  private FitSummary() {}

  static String of(Calibration fit, Path folder) {
    Park park = fit.problem().park();
    TextTable table =
        new TextTable("Ride", ">Given", ">Fitted", ">Off by", ">Satisfaction", ">Capacity");
    for (RideFit ride : fit.rides()) {
      Attraction fitted = park.attraction(ride.id()).orElseThrow();
      table.add(
          fitted.name(),
          mean(ride, RideFit.Pair::given),
          mean(ride, RideFit.Pair::fitted),
          format("%.1f", ride.errorMinutes()),
          format("%.2f", fitted.satisfaction()),
          (ride.estimatedCapacity() ? "~" : "")
              + format("%,.0f", Objects.requireNonNull(fitted.guestsPerHour())));
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        format(
            "%s, %,d guests: the fitted queues lie %.1f min from the given ones.",
            park.name(), fit.guests().count(), fit.errorMinutes()));
    fit.heldOutErrorMinutes()
        .ifPresent(
            error -> lines.add(format("In the hours that the fit did not see, %.1f min.", error)));
    lines.add("");
    lines.addAll(table.toString().lines().toList());
    lines.addAll(
        List.of(
            "",
            "Waits are means, in minutes. ~ marks an estimate.",
            "",
            "What the queues cannot tell:"));
    fit.doubts().forEach(doubt -> lines.add("  - " + doubt));
    lines.addAll(List.of("", "Report: " + folder.resolve("report.html")));
    lines.add(
        format(
            "Next: parkplan crowd %s --guests %s --closed RIDE --out DIR",
            folder.resolve(ForecastFiles.PROBLEM), folder.resolve(ForecastFiles.GUESTS)));
    return lines.stream().map(line -> Terminal.safe(line) + "\n").collect(Collectors.joining());
  }

  private static String mean(RideFit ride, ToDoubleFunction<RideFit.Pair> wait) {
    return format(
        "%.0f",
        ride.quarters().stream()
            .filter(each -> !each.heldOut())
            .mapToDouble(wait)
            .average()
            .orElse(0));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of ours.
  private static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
