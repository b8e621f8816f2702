package io.parkplan.crowd.output;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.crowd.AttractionLoad;
import io.parkplan.crowd.Calibration;
import io.parkplan.crowd.CohortPlan;
import io.parkplan.crowd.Forecast;
import io.parkplan.crowd.GuestFiles;
import io.parkplan.crowd.Scenario;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.export.CsvWriter;
import io.parkplan.io.json.Json;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Plan;
import io.parkplan.model.Stop;
import io.parkplan.report.OfflinePage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Writes a forecast as tables, JSON and an offline report. */
public final class ForecastFiles {
  private static final String WHAT_IF = "what-if-";
  public static final String PROBLEM = "problem.json";
  public static final String GUESTS = "guests.json";
  public static final String DATA = "forecast.json";
  private static final List<String> PER_DAY = List.of("load.csv", "cohorts.csv", "plans.json");

  private ForecastFiles() {}

  /** The data behind the report. */
  public static String toJson(Forecast forecast) {
    return Json.print(ForecastJson.of(forecast));
  }

  /** The same, with what was fitted. */
  public static String toJson(Calibration fit) {
    return Json.print(ForecastJson.of(fit.forecast()).set("calibration", FitJson.of(fit)));
  }

  /** The fitted inputs, and the files of their forecast, whose report starts with the fit. */
  public static Map<String, String> files(Calibration fit) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(PROBLEM, ProblemFiles.toJson(fit.problem()));
    files.put(GUESTS, GuestFiles.toJson(fit.guests()));
    files.putAll(files(fit.forecast(), toJson(fit)));
    return files;
  }

  /** The text of each file, by name. */
  public static Map<String, String> files(Forecast forecast) {
    return files(forecast, toJson(forecast));
  }

  private static Map<String, String> files(Forecast forecast, String json) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(
        "report.html",
        OfflinePage.titled("Crowd forecast: " + forecast.base().park().name())
            .withStyles("charts.css", "crowd.css")
            .withD3()
            .withScripts(
                "charts.js",
                "heat-map.js",
                "crowd-charts.js",
                "crowd-tables.js",
                "fit.js",
                "shifts.js",
                "crowd.js")
            .render("crowd", json));
    files.put(DATA, json);
    addDay(files, "", forecast.base());
    if (forecast.whatIf() != null) {
      addDay(files, WHAT_IF, forecast.whatIf());
    }
    return files;
  }

  /** Writes the files into a folder, in place of all those of an earlier forecast. */
  public static void write(Map<String, String> files, Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String name : PER_DAY) {
      Files.deleteIfExists(folder.resolve(WHAT_IF + name));
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue().getBytes(StandardCharsets.UTF_8));
    }
  }

  /** The name of a day's load file. */
  public static String loadName(boolean whatIf) {
    return (whatIf ? WHAT_IF : "") + "load.csv";
  }

  /** A day's guests, by the data behind a report. */
  public static Optional<Long> attendance(JsonNode data, boolean whatIf) {
    return Optional.of(data.path(whatIf ? "whatIf" : "base").path("guests"))
        .filter(JsonNode::isIntegralNumber)
        .map(JsonNode::asLong);
  }

  /** The guests behind a load file, if it still lies in its forecast's folder. */
  public static Optional<Long> attendance(Path load) {
    Path data = load.resolveSibling(DATA);
    boolean whatIf = load.endsWith(loadName(true));
    try {
      return Files.isRegularFile(data) && (whatIf || load.endsWith(loadName(false)))
          ? attendance(Json.parse(data), whatIf)
          : Optional.empty();
    } catch (InvalidInputException notOurs) {
      return Optional.empty();
    }
  }

  private static void addDay(Map<String, String> files, String prefix, Scenario day) {
    files.put(prefix + "load.csv", loadTable(day));
    files.put(prefix + "cohorts.csv", cohortTable(day));
    files.put(prefix + "plans.json", Json.print(ForecastJson.plans(day)));
  }

  private static String loadTable(Scenario day) {
    CsvWriter csv = new CsvWriter();
    csv.row("attraction", "from", "guests_joining", "guests_boarding", "queue_minutes", "staff");
    for (AttractionLoad load : day.loads()) {
      for (AttractionLoad.Quarter quarter : load.quarters()) {
        csv.row(
            load.id(),
            quarter.from().toShortString(),
            quarter.joining(),
            quarter.boarding(),
            quarter.queueMinutes(),
            quarter.staff());
      }
    }
    return csv.toString();
  }

  private static String cohortTable(Scenario day) {
    CsvWriter csv = new CsvWriter();
    csv.row(
        "cohort",
        "group",
        "parties",
        "guests",
        "arrive_from",
        "arrive_to",
        "feasible",
        "fitness",
        "queue_minutes",
        "walk_minutes",
        "route");
    for (CohortPlan each : day.cohorts()) {
      Plan plan = each.plan();
      csv.row(
          each.cohort(),
          each.group(),
          each.parties(),
          each.guests(),
          ParkTime.of(each.arrivals().from()),
          ParkTime.of(each.arrivals().to()),
          plan.feasible(),
          ForecastJson.rounded(plan.fitness()),
          ForecastJson.rounded(plan.totals().queueMinutes()),
          ForecastJson.rounded(plan.totals().walkMinutes()),
          plan.route().stream().map(Stop::toString).collect(Collectors.joining(",")));
    }
    return csv.forSpreadsheet();
  }
}
