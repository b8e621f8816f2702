package io.parkplan.cli;

import io.parkplan.cli.terminal.TextTable;
import io.parkplan.model.InvalidInputException;
import java.util.List;
import picocli.CommandLine;

/** The commands by name. Classes are named as text, so that a run loads only the one it needs. */
final class Commands {
  private static final List<Listing> ALL =
      List.of(
          new Listing("plan", "plan.PlanCommand", "Plan a day"),
          new Listing("evaluate", "plan.EvaluateCommand", "Time and score an order of your own"),
          new Listing(
              "advise",
              "plan.AdviseCommand",
              "Weigh missed headliners, passes and an earlier start"),
          new Listing("forecast", "park.ForecastCommand", "Forecast a day's waits from logs"),
          new Listing("find", "park.FindCommand", "Find a park by name in the live feeds"),
          new Listing("list", "park.ListCommand", "List parks, attractions, presets or engines"),
          new Listing("generate", "park.GenerateCommand", "Print a random park"),
          new Listing(
              "import", "park.ImportCommand", "Make a problem file from tables, feeds or logs"),
          new Listing("compare", "study.CompareCommand", "Compare engines over problems and seeds"),
          new Listing("merge", "study.MergeCommand", "Join the shards of a comparison"),
          new Listing("benchmarker", "study.BenchmarkerCommand", "Run Timefold's own Benchmarker"),
          new Listing(
              "backtest", "study.BacktestCommand", "Walk plans against the waits of real days"),
          new Listing("crowd", "study.CrowdCommand", "Forecast load and staffing"),
          new Listing(
              "calibrate", "study.CalibrateCommand", "Fit the crowd to a park's own queues"),
          new Listing("shifts", "study.ShiftsCommand", "Cut a forecast's staff into shifts"),
          new Listing("serve", "ServeCommand", "Start the dashboard and the REST API"));

  private record Listing(String name, String className, String summary) {}

  private Commands() {}

  static List<String> names() {
    return ALL.stream().map(Listing::name).toList();
  }

  /** A new instance of a command, ready for its arguments. */
  static CommandLine load(String name) throws ClassNotFoundException {
    int index = names().indexOf(name);
    if (index < 0) {
      throw new InvalidInputException(
          "",
          name.equals("dev")
              ? "dev needs the source; run ./parkplan dev in a clone, or use serve"
              : "\"" + name + "\" is not a command; choose from " + String.join(", ", names()));
    }
    String className = Commands.class.getPackageName() + "." + ALL.get(index).className();
    return new CommandLine(Class.forName(className)).setCommandName("parkplan " + name);
  }

  static String overview() {
    TextTable table = new TextTable("", "");
    ALL.forEach(entry -> table.add("  " + entry.name(), entry.summary()));
    table.add("  dev", "The same in Quarkus dev mode, from a clone");
    return """
    Parkplan plans a day at a theme park.

    Usage: parkplan COMMAND [OPTIONS]

    %s
    Try:   parkplan plan tokyo-disneysea --preset first-visit
    More:  parkplan COMMAND --help
    """
        .formatted(table);
  }
}
