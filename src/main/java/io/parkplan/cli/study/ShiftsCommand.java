package io.parkplan.cli.study;

import io.parkplan.cli.options.ImportFlags;
import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.cli.terminal.TextTable;
import io.parkplan.crowd.output.ForecastFiles;
import io.parkplan.crowd.output.ShiftFiles;
import io.parkplan.crowd.output.ShiftFiles.ShiftFormat;
import io.parkplan.crowd.output.ShiftOptions;
import io.parkplan.crowd.shifts.LoadFile;
import io.parkplan.crowd.shifts.Shift;
import io.parkplan.crowd.shifts.ShiftPlan;
import io.parkplan.crowd.shifts.ShiftRules;
import io.parkplan.crowd.shifts.Shifts;
import io.parkplan.io.BundledParks;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code parkplan shifts}. */
@Command(
    name = "shifts",
    description = "Prints the shifts that cover a forecast's staff in the fewest paid hours.",
    footer = {
      "",
      "  parkplan shifts forecast/load.csv --shortest 4h --longest 8h",
      "  parkplan shifts fit/load.csv --meal 30m --setup 30m --problem fit/problem.json --date 2027-05-01 --out roster"
    })
final class ShiftsCommand implements Callable<Integer> {
  private static final String TABLE = "table";

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Parameters(
      paramLabel = "LOAD_CSV",
      description = "The load.csv that crowd writes, or - for standard input.")
  private Path load = Path.of("");

  @Option(
      names = "--shortest",
      paramLabel = "LENGTH",
      description = "The shortest shift, such as 210m (4h).")
  @Nullable String shortest;

  @Option(names = "--longest", paramLabel = "LENGTH", description = "The longest shift (8h).")
  @Nullable String longest;

  @Option(
      names = "--meal",
      paramLabel = "LENGTH",
      description = "An unpaid meal break in each long shift, such as 30m.")
  @Nullable String meal;

  @Option(
      names = "--meal-after",
      paramLabel = "LENGTH",
      description = "Longer shifts have the meal (6h).")
  @Nullable String mealAfter;

  @Option(
      names = "--setup",
      paramLabel = "LENGTH",
      description = "The time that a crew needs to open an attraction.")
  @Nullable String setup;

  @Option(
      names = "--shutdown",
      paramLabel = "LENGTH",
      description = "The time that it needs to close one.")
  @Nullable String shutdown;

  @Option(
      names = "--problem",
      paramLabel = "PROBLEM",
      description = "The park, for its time zone, names and skills.")
  private @Nullable String problemName;

  @Option(
      names = "--date",
      paramLabel = "YYYY-MM-DD",
      description = "The day of the exports. Default: the problem's.")
  private @Nullable LocalDate date;

  @Option(
      names = "--step",
      paramLabel = "MINUTES",
      description = "The step of the demand: 15, 30 or 60 (${DEFAULT-VALUE}).")
  private int step = 15;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "csv, table, json or html; with a problem and a date also roster, demand or timefold.")
  private @Nullable String format;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write every form into this folder, with a chart in shifts.html.")
  private @Nullable Path folder;

  @Override
  public Integer call() throws IOException {
    try {
      return run();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.errors().stream()
              .map(
                  each ->
                      spec.findOption("--" + each.place()) == null
                          ? each
                          : new InputError("--" + each.place(), each.message()))
              .toList());
    }
  }

  private int run() throws IOException {
    ShiftRules rules =
        ShiftOptions.rules(name -> Optional.ofNullable(spec.findOption("--" + name).getValue()));
    Problem problem = problemName == null ? null : BundledParks.loadFileOrName(problemName);
    LoadFile loads = LoadFile.read(ImportFlags.source(load));
    ShiftFiles files =
        new ShiftFiles(
            Shifts.cut(loads.loads(), rules),
            problem == null ? null : problem.park(),
            date != null || problem == null ? date : problem.party().date(),
            ForecastFiles.attendance(load).orElse(null),
            step);
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    Terminal.warn(err, loads.warnings());
    Terminal.warn(err, files.warnings());
    if (folder != null) {
      write(files, folder, date != null || (files.park() != null && files.date() != null));
    }
    if (TABLE.equalsIgnoreCase(format)) {
      out.print(table(files) + "\n" + totals(files) + "\n");
    } else if (format != null || folder == null) {
      out.print(
          files.text(
              format != null
                  ? ShiftFormat.named(format)
                  : date != null ? ShiftFormat.ROSTER : ShiftFormat.CSV));
      err.println(totals(files));
    } else {
      out.print(
          totals(files)
              + "\nChart: "
              + Terminal.safe(folder.resolve(ShiftFormat.HTML.fileName).toString())
              + "\n");
    }
    return ExitStatus.DONE;
  }

  private static void write(ShiftFiles files, Path folder, boolean dated) throws IOException {
    Map<ShiftFormat, String> texts = new EnumMap<>(ShiftFormat.class);
    Arrays.stream(ShiftFormat.values())
        .filter(each -> dated || !each.isDated())
        .forEach(each -> texts.put(each, files.text(each)));
    Files.createDirectories(folder);
    for (Map.Entry<ShiftFormat, String> each : texts.entrySet()) {
      Files.writeString(folder.resolve(each.getKey().fileName), each.getValue());
    }
  }

  private static TextTable table(ShiftFiles files) {
    TextTable table = new TextTable("Attraction", "From", "To", ">Staff", "Meal");
    for (Shift shift : files.plan().shifts()) {
      table.add(
          files.name(shift.attraction()),
          shift.from().toShortString(),
          shift.to().toShortString(),
          String.valueOf(shift.staff()),
          shift.mealFrom() == null ? "" : shift.mealFrom().toShortString());
    }
    return table;
  }

  private static String totals(ShiftFiles files) {
    ShiftPlan plan = files.plan();
    return (files.attendance() == null
            ? ""
            : String.format(Locale.ROOT, "%,d guests, ", files.attendance()))
        + String.format(
            Locale.ROOT,
            "%,.2f staff-hours, %,.2f paid hours (%s), %,d people, at most %,d at once",
            plan.staffHours(),
            plan.paidHours(),
            plan.provenOptimal()
                ? "proven fewest"
                : String.format(Locale.ROOT, "no fewer than %,.2f will do", plan.leastPaidHours()),
            plan.people(),
            plan.peakHeadCount());
  }
}
