package io.parkplan.cli.plan;

import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.PlanText;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.io.PlanFiles;
import io.parkplan.io.export.PlanCalendar;
import io.parkplan.io.export.PlanCsv;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** Prints a plan in the format that is asked for. */
final class PlanOutput {
  /** What {@code --format} chooses from. */
  enum PlanFormat {
    TABLE,
    JSON,
    CSV,
    ICS
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (default), json, csv or ics.")
  private String format = "table";

  @Option(
      names = "--save",
      paramLabel = "FILE",
      description = "Also save the plan as JSON, to go on from later with --from.")
  private @Nullable Path save;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "For ics, where the park has none: Europe/Paris, say.")
  private @Nullable String timeZone;

  /** Refuses bad options now, rather than after a long search. */
  void check(Problem problem) {
    format();
    inZone(problem.park());
    if (save != null) {
      SavedPlan.checkWritable(save);
    }
  }

  /** Whether the output has a place for what a hand-made order loses. */
  boolean showsLoss() {
    return format() == PlanFormat.TABLE || format() == PlanFormat.JSON || save != null;
  }

  /** Prints the plan, and returns the exit status that goes with it. */
  int print(Problem problem, Plan plan, CommandLine command) throws IOException {
    List<String> warnings = new ArrayList<>(plan.warnings());
    command
        .getOut()
        .print(
            switch (format()) {
              case TABLE -> PlanText.of(problem, plan);
              case JSON -> PlanFiles.toJson(plan);
              case CSV -> PlanCsv.write(plan);
              case ICS -> calendar(plan, inZone(problem.park()), warnings);
            });
    command.getOut().flush();
    if (format() == PlanFormat.CSV || format() == PlanFormat.ICS) {
      plan.violations().forEach(violation -> warnings.add("not feasible: " + violation));
    }
    Terminal.warn(command.getErr(), warnings);
    if (save != null) {
      SavedPlan.write(plan, save);
    }
    return plan.feasible() ? ExitStatus.DONE : ExitStatus.INFEASIBLE;
  }

  private static String calendar(Plan plan, Park park, List<String> warnings) {
    if (park.timeZone() == null) {
      warnings.add(
          "the park has no timeZone, so the calendar's times have none; --time-zone sets one");
    }
    LocalDate date = plan.party().date();
    if (date == null) {
      date = LocalDate.now(Objects.requireNonNullElse(park.timeZone(), ZoneId.systemDefault()));
      warnings.add("the calendar is for today, " + date + "; --date sets another day");
    }
    return PlanCalendar.write(plan, park, date, Instant.now());
  }

  private PlanFormat format() {
    return Arrays.stream(PlanFormat.values())
        .filter(each -> each.name().equalsIgnoreCase(format))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "--format", "\"" + format + "\" is unknown; choose table, json, csv or ics"));
  }

  private Park inZone(Park park) {
    try {
      return timeZone == null ? park : park.toBuilder().timeZone(ZoneId.of(timeZone)).build();
    } catch (DateTimeException e) {
      throw new InvalidInputException(
          "--time-zone", "\"" + timeZone + "\" is unknown; write it like Europe/Paris");
    }
  }
}
