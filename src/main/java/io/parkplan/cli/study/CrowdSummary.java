package io.parkplan.cli.study;

import io.parkplan.cli.terminal.Terminal;
import io.parkplan.cli.terminal.TextTable;
import io.parkplan.crowd.AttractionLoad;
import io.parkplan.crowd.Forecast;
import io.parkplan.crowd.GuestDay;
import io.parkplan.crowd.Scenario;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** What {@code crowd} prints when it ends. */
final class CrowdSummary {
  private static final int LONGEST_QUEUES = 5;

  private final Scenario base;
  private final @Nullable Scenario whatIf;
  private final TextTable table;

  private CrowdSummary(Forecast forecast) {
    base = forecast.base();
    whatIf = forecast.whatIf();
    table = new TextTable("", ">Base case", ">What-if");
  }

  static String of(Forecast forecast, Path folder) {
    Scenario whatIf = forecast.whatIf();
    String heading =
        forecast.base().park().name() + (whatIf == null ? "" : ". What if: " + whatIf.title());
    String trust =
        forecast.fitErrorMinutes() == null
            ? "Not calibrated: these queues may be far from the park's own. Fit them first with parkplan calibrate."
            : String.format(
                Locale.ROOT,
                "Calibrated: the fit lay %.1f min from the park's given queues.",
                forecast.fitErrorMinutes());
    return "%s\n%s\n\n%s\nReport: %s\n"
        .formatted(
            Terminal.safe(heading),
            trust,
            new CrowdSummary(forecast).figures(),
            Terminal.safe(folder.resolve("report.html").toString()));
  }

  private TextTable figures() {
    add("Guests", 0, Scenario::guests);
    add("Staff-hours", 0, Scenario::staffHours);
    add("Most staff at once", 0, Scenario::peakStaff);
    addPerGuest("Visits per guest", 1, GuestDay::visits);
    addPerGuest("Queueing per guest, min", 0, GuestDay::queueMinutes);
    addPerGuest("Fitness per guest", 2, GuestDay::fitness);
    add("Rounds of re-planning", 0, day -> day.convergence().rounds().size());
    add(
        "  queues off those planned for, min",
        1,
        day -> day.convergence().last().mismatchMinutes());
    add("  left to gain with foresight, %", 1, day -> 100 * day.convergence().last().gap());
    base.loads().stream()
        .filter(load -> longestQueue(load) > 0)
        .sorted(Comparator.comparingDouble(this::longestQueue).reversed())
        .limit(LONGEST_QUEUES)
        .forEach(load -> add("Peak queue, min: " + load.name(), 0, day -> peak(day, load)));
    return table;
  }

  private double longestQueue(AttractionLoad load) {
    return Math.max(peak(base, load), whatIf == null ? 0 : peak(whatIf, load));
  }

  private static double peak(Scenario day, AttractionLoad load) {
    return day.load(load.id()).orElseThrow().peakQueueMinutes();
  }

  private void addPerGuest(String label, int decimals, ToDoubleFunction<GuestDay> figure) {
    add(label, decimals, day -> figure.applyAsDouble(day.settled()));
    add("  if all follow the first plan", decimals, day -> figure.applyAsDouble(day.firstPlan()));
  }

  private void add(String label, int decimals, ToDoubleFunction<Scenario> figure) {
    String format = "%,." + decimals + "f";
    table.add(
        label,
        String.format(Locale.ROOT, format, figure.applyAsDouble(base)),
        whatIf == null ? "" : String.format(Locale.ROOT, format, figure.applyAsDouble(whatIf)));
  }
}
