package io.parkplan.crowd.output;

import io.parkplan.crowd.AttractionLoad;
import io.parkplan.crowd.CohortPlan;
import io.parkplan.crowd.Forecast;
import io.parkplan.crowd.Scenario;
import io.parkplan.io.export.CsvWriter;
import io.parkplan.io.json.Json;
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
import java.util.stream.Collectors;

/** Writes a forecast as tables, JSON and an offline report. */
public final class ForecastFiles {
  private static final String WHAT_IF = "what-if-";
  private static final List<String> PER_DAY = List.of("load.csv", "cohorts.csv", "plans.json");

  private ForecastFiles() {}

  /** The data behind the report. */
  public static String toJson(Forecast forecast) {
    return Json.print(ForecastJson.of(forecast));
  }

  /** The text of each file, by name. */
  public static Map<String, String> files(Forecast forecast) {
    Map<String, String> files = new LinkedHashMap<>();
    String json = toJson(forecast);
    files.put(
        "report.html",
        OfflinePage.titled("Crowd forecast: " + forecast.base().park().name())
            .withStyles("charts.css", "crowd.css")
            .withD3()
            .withScripts(
                "charts.js", "heat-map.js", "crowd-charts.js", "crowd-tables.js", "crowd.js")
            .render("crowd", json));
    files.put("forecast.json", json);
    addDay(files, "", forecast.base());
    if (forecast.whatIf() != null) {
      addDay(files, WHAT_IF, forecast.whatIf());
    }
    return files;
  }

  /** Writes the files into a folder, in place of all those of an earlier forecast. */
  public static void write(Forecast forecast, Path folder) throws IOException {
    Map<String, String> files = files(forecast);
    Files.createDirectories(folder);
    for (String name : PER_DAY) {
      Files.deleteIfExists(folder.resolve(WHAT_IF + name));
    }
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.write(folder.resolve(file.getKey()), file.getValue().getBytes(StandardCharsets.UTF_8));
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
