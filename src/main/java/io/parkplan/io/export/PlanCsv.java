package io.parkplan.io.export;

import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;

/** A plan as a table for spreadsheets, with a row for each stop. */
public final class PlanCsv {
  private static final String HEADER =
      "stop,id,name,kind,via,walk_minutes,arrive,free_minutes,queue_minutes,start,depart,"
          + "satisfaction,spent,slack_minutes,fixed,likely_from,likely_to";

  private PlanCsv() {}

  /** The text, to be saved as UTF-8. */
  public static String write(Plan plan) {
    CsvWriter csv = new CsvWriter().row(List.of(HEADER.split(",")));
    int number = 0;
    for (PlannedStop stop : plan.stops()) {
      csv.row(
          ++number,
          stop.id(),
          stop.name(),
          stop.kind().name().toLowerCase(Locale.ROOT),
          stop.via().label(),
          round(stop.walkMinutes(), 2),
          stop.arrive(),
          round(stop.freeMinutes(), 2),
          round(stop.queueMinutes(), 2),
          stop.start(),
          stop.depart(),
          round(stop.satisfaction(), 4),
          round(stop.spent(), 2),
          round(stop.slackMinutes(), 2),
          stop.fixed(),
          stop.likely() == null ? null : stop.likely().from(),
          stop.likely() == null ? null : stop.likely().to());
    }
    return csv.forSpreadsheet();
  }

  private static double round(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).doubleValue();
  }
}
