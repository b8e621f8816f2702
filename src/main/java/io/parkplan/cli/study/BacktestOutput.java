package io.parkplan.cli.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.backtest.BacktestResults;
import io.parkplan.backtest.ForecastErrors;
import io.parkplan.backtest.Outcome;
import io.parkplan.backtest.Strategy;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.cli.terminal.TextTable;
import io.parkplan.io.export.CsvWriter;
import io.parkplan.io.json.Json;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A back-test's results as a summary table, as JSON, or as CSV with a row for each day. */
final class BacktestOutput {
  private BacktestOutput() {}

  static String table(BacktestResults results) {
    TextTable table =
        new TextTable(
            "Mean per day",
            ">Fitness",
            ">Satisfaction",
            ">Rides",
            ">Queue min",
            ">Walk min",
            ">Late exits",
            ">Min late");
    StringBuilder leads = new StringBuilder();
    for (Strategy strategy : Strategy.values()) {
      table.add(
          strategy.title(),
          fixed(results.mean(strategy, Outcome::fitness), 2),
          fixed(results.mean(strategy, Outcome::satisfaction), 2),
          fixed(results.mean(strategy, day -> day.route().size()), 1),
          fixed(results.mean(strategy, Outcome::queueMinutes), 0),
          fixed(results.mean(strategy, Outcome::walkMinutes), 0),
          Long.toString(results.lateExits(strategy)),
          fixed(results.minutesLate(strategy), 0));
      if (strategy != Strategy.REPLANNED) {
        BacktestResults.Lead lead = results.leadOver(strategy);
        leads.append(
            String.format(
                Locale.ROOT,
                "  over %s: %+.2f%s, ahead on %d of %d days (%+.1f%%)\n",
                strategy.title(),
                lead.mean(),
                Double.isNaN(lead.margin()) ? "" : " ± " + fixed(lead.margin(), 2),
                lead.daysAhead(),
                results.testDays().size(),
                100 * lead.mean() / Math.abs(results.mean(strategy, Outcome::fitness))));
      }
    }
    return Terminal.safe(results.park())
        + ": forecast daily from all earlier days, starting with "
        + span(results.fitDays())
        + ", walked on "
        + span(results.testDays())
        + "\n\n"
        + table
        + "\nThe lead of (c) in fitness, with its 95% interval:\n"
        + leads
        + String.format(
            Locale.ROOT,
            "\n%.0f%% of (b)'s rides started within their likely range.\n\n",
            100 * inRange(results))
        + errors(results);
  }

  private static double inRange(BacktestResults results) {
    return (double) results.coverage().inRange() / Math.max(1, results.coverage().rides());
  }

  private static TextTable errors(BacktestResults results) {
    TextTable table =
        new TextTable(
            "Mean error in minutes", ">Forecast", ">Same as yesterday", ">The sign stays");
    results
        .errors()
        .byHorizon()
        .forEach(
            (horizon, sums) ->
                table.add(
                    horizon.label(),
                    fixed(sums.forecast() / sums.count(), 1),
                    fixed(sums.yesterday() / sums.count(), 1),
                    Double.isNaN(sums.signStays())
                        ? ""
                        : fixed(sums.signStays() / sums.count(), 1)));
    return table;
  }

  private static JsonNode error(Map.Entry<ForecastErrors.Horizon, ForecastErrors.Sums> entry) {
    ForecastErrors.Sums sums = entry.getValue();
    return Json.object()
        .put("ahead", entry.getKey().label())
        .put("signs", sums.count())
        .put("forecast", round(sums.forecast() / sums.count()))
        .put("sameAsYesterday", round(sums.yesterday() / sums.count()))
        .put(
            "signStays",
            Double.isNaN(sums.signStays()) ? null : round(sums.signStays() / sums.count()));
  }

  static String json(BacktestResults results) {
    ObjectNode root = Json.document().put("park", results.park());
    root.set("fitted", period(results.fitDays()));
    root.set("walked", period(results.testDays()));
    root.set(
        "strategies",
        Json.array(List.of(Strategy.values()), strategy -> summary(results, strategy)));
    root.put("inLikelyRange", round(inRange(results)));
    root.set(
        "errorMinutes", Json.array(results.errors().byHorizon().entrySet(), BacktestOutput::error));
    root.set("warnings", Json.texts(results.warnings()));
    return Json.print(root);
  }

  static String csv(BacktestResults results) {
    CsvWriter csv =
        new CsvWriter()
            .row(
                "date",
                "strategy",
                "fitness",
                "satisfaction",
                "rides",
                "queue_minutes",
                "walk_minutes",
                "turned_away",
                "late_minutes",
                "route");
    for (Outcome day : results.outcomes()) {
      csv.row(
          day.date().toString(),
          day.strategy().label(),
          round(day.fitness()),
          round(day.satisfaction()),
          day.route().size(),
          round(day.queueMinutes()),
          round(day.walkMinutes()),
          day.turnedAway(),
          round(day.lateMinutes()),
          String.join(",", day.route()));
    }
    return csv.toString();
  }

  private static JsonNode summary(BacktestResults results, Strategy strategy) {
    return Json.object()
        .put("name", strategy.label())
        .put("fitness", round(results.mean(strategy, Outcome::fitness)))
        .put("satisfaction", round(results.mean(strategy, Outcome::satisfaction)))
        .put("rides", round(results.mean(strategy, day -> day.route().size())))
        .put("queueMinutes", round(results.mean(strategy, Outcome::queueMinutes)))
        .put("walkMinutes", round(results.mean(strategy, Outcome::walkMinutes)))
        .put("lateExits", results.lateExits(strategy))
        .put("minutesLate", round(results.minutesLate(strategy)));
  }

  private static JsonNode period(List<LocalDate> days) {
    return Json.object()
        .put("from", Collections.min(days).toString())
        .put("to", Collections.max(days).toString())
        .put("days", days.size());
  }

  private static String span(List<LocalDate> days) {
    return days.size()
        + (days.size() == 1 ? " day (" : " days (")
        + Collections.min(days)
        + " to "
        + Collections.max(days)
        + ")";
  }

  private static double round(double value) {
    return Math.round(value * 1e4) / 1e4;
  }

  private static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
