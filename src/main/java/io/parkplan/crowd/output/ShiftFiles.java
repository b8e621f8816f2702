package io.parkplan.crowd.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.crowd.shifts.Cover;
import io.parkplan.crowd.shifts.Shift;
import io.parkplan.crowd.shifts.ShiftExport;
import io.parkplan.crowd.shifts.ShiftPlan;
import io.parkplan.crowd.simulation.QuarterCounts;
import io.parkplan.io.export.CsvWriter;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonObject;
import io.parkplan.model.Attraction;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.report.OfflinePage;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes shifts in each of their forms.
 *
 * @param park names the attractions, if it is known
 * @param attendance the day's guests, if they are known
 * @param stepMinutes of the demand
 */
public record ShiftFiles(
    ShiftPlan plan,
    @Nullable Park park,
    @Nullable LocalDate date,
    @Nullable Long attendance,
    int stepMinutes) {
  /** A form, and the name of its file. */
  public enum ShiftFormat {
    CSV("shifts.csv"),
    JSON("shifts.json"),
    HTML("shifts.html"),
    ROSTER("roster.csv"),
    DEMAND("demand.csv"),
    TIMEFOLD("employee-schedule.json");

    public final String fileName;

    ShiftFormat(String fileName) {
      this.fileName = fileName;
    }

    public boolean isDated() {
      return this == ROSTER || this == DEMAND || this == TIMEFOLD;
    }

    public static ShiftFormat named(String name) {
      return Arrays.stream(values())
          .filter(each -> each.name().equalsIgnoreCase(name.strip()))
          .findFirst()
          .orElseThrow(
              () ->
                  new InvalidInputException(
                      "format",
                      InputError.quote(name)
                          + " is unknown; choose from "
                          + Arrays.stream(values())
                              .map(each -> each.name().toLowerCase(Locale.ROOT))
                              .collect(Collectors.joining(", "))));
    }
  }

  /** What a reader should know of these shifts. */
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (plan.shifts().isEmpty()) {
      warnings.add(
          "nobody is needed at any time; give the attractions their \"staff\", and forecast again");
    }
    if (park != null && date != null && park.timeZone() == null) {
      warnings.add("the park has no \"timeZone\", so exported times have no offset");
    }
    return warnings;
  }

  public String text(ShiftFormat format) {
    return switch (format) {
      case CSV -> table();
      case JSON -> Json.print(Json.document().<ObjectNode>setAll(toTree()));
      case HTML ->
          OfflinePage.titled(park == null ? "Shifts" : "Shifts: " + park.name())
              .withStyles("charts.css", "crowd.css")
              .withD3()
              .withScripts("charts.js", "heat-map.js", "shifts.js")
              .render("shifts", text(ShiftFormat.JSON));
      case ROSTER -> export().rosterCsv();
      case DEMAND -> export().demandCsv(stepMinutes);
      case TIMEFOLD -> export().timefoldJson();
    };
  }

  private ShiftExport export() {
    if (park == null) {
      throw new InvalidInputException(
          "problem", "is missing; this form needs the park, for its time zone, names and skills");
    }
    if (date == null) {
      throw new InvalidInputException(
          "date", "is missing; this form needs the day, such as 2027-05-01");
    }
    return ShiftExport.of(plan, park, date);
  }

  /** The meal's columns are there only if some shift has one. */
  private String table() {
    boolean meals = plan.shifts().stream().anyMatch(shift -> shift.mealFrom() != null);
    int width = meals ? 6 : 4;
    CsvWriter csv =
        new CsvWriter()
            .row(
                List.of("attraction", "from", "to", "staff", "meal_from", "meal_to")
                    .subList(0, width));
    for (Shift shift : plan.shifts()) {
      csv.row(
          Arrays.<@Nullable Object>asList(
                  shift.attraction(),
                  clock(shift.from()),
                  clock(shift.to()),
                  shift.staff(),
                  clock(shift.mealFrom()),
                  clock(shift.mealTo()))
              .subList(0, width));
    }
    return csv.toString();
  }

  private static @Nullable String clock(@Nullable ParkTime time) {
    return time == null ? null : time.toShortString();
  }

  /**
   * The totals, and each attraction's shifts with its need and cover over the same quarter-hours.
   */
  ObjectNode toTree() {
    DoubleSummaryStatistics hours =
        plan.cover().stream().mapToDouble(each -> each.from().minutes()).summaryStatistics();
    List<Double> quarters =
        DoubleStream.iterate(
                hours.getMin(),
                time -> time <= hours.getMax(),
                time -> time + QuarterCounts.QUARTER_MINUTES)
            .boxed()
            .toList();
    Map<String, List<Shift>> shifts =
        plan.shifts().stream()
            .collect(
                Collectors.groupingBy(Shift::attraction, LinkedHashMap::new, Collectors.toList()));
    Map<String, Map<Double, Cover>> covers =
        plan.cover().stream()
            .collect(
                Collectors.groupingBy(
                    Cover::attraction,
                    Collectors.toMap(each -> each.from().minutes(), each -> each)));
    ObjectNode json =
        Json.object()
            .put("attendance", attendance)
            .put("staffHours", plan.staffHours())
            .put("paidHours", plan.paidHours());
    json.put("leastPaidHours", plan.leastPaidHours()).put("provenOptimal", plan.provenOptimal());
    json.put("people", plan.people()).put("peakHeadCount", plan.peakHeadCount());
    json.set("quarters", Json.array(quarters, Json::number));
    return json.set(
        "attractions",
        Json.array(
            shifts.entrySet(),
            each -> {
              Map<Double, Cover> cover = covers.getOrDefault(each.getKey(), Map.of());
              Function<ToIntFunction<Cover>, JsonNode> series =
                  count ->
                      Json.array(
                          quarters,
                          time ->
                              Json.number(
                                  Optional.ofNullable(cover.get(time))
                                      .map(count::applyAsInt)
                                      .orElse(0)));
              return new JsonObject()
                  .text("id", each.getKey())
                  .text("name", name(each.getKey()))
                  .set("need", series.apply(Cover::need))
                  .set("working", series.apply(Cover::working))
                  .set("present", series.apply(now -> now.working() + now.atMeal()))
                  .list("shifts", each.getValue(), ShiftFiles::toTree)
                  .build();
            }));
  }

  public String name(String id) {
    return park == null ? id : park.attraction(id).map(Attraction::name).orElse(id);
  }

  private static JsonNode toTree(Shift shift) {
    return new JsonObject()
        .text("from", clock(shift.from()))
        .text("to", clock(shift.to()))
        .number("staff", shift.staff())
        .text("mealFrom", clock(shift.mealFrom()))
        .text("mealTo", clock(shift.mealTo()))
        .number("paidHoursEach", shift.paidHoursEach())
        .build();
  }
}
