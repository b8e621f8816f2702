package io.parkplan.crowd.shifts;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.crowd.AttractionLoad;
import io.parkplan.io.export.CsvWriter;
import io.parkplan.io.json.Json;
import io.parkplan.model.Attraction;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A day's demand and shifts on a date, in the forms that rostering tools take. Texts are to be
 * saved as UTF-8.
 */
public final class ShiftExport {
  /** An import writes a tag's colon as a hyphen. */
  private static final Pattern SKILL_TAG = Pattern.compile("(?i)skill[:-](.*)");

  private static final int MOST_PEOPLE = 200_000;

  private final ShiftPlan plan;
  private final Map<String, Attraction> attractions = new HashMap<>();
  private final @Nullable ZoneId zone;
  private final LocalDate date;

  private ShiftExport(ShiftPlan plan, Park park, LocalDate date) {
    this.plan = plan;
    this.date = date;
    zone = park.timeZone();
    for (AttractionLoad load : plan.loads()) {
      attractions.put(
          load.id(),
          park.attraction(load.id())
              .or(
                  () ->
                      park.attractions().stream()
                          .filter(each -> each.id().equalsIgnoreCase(load.id()))
                          .findFirst())
              .orElseThrow(
                  () ->
                      new InvalidInputException(
                          "attraction",
                          InputError.quote(load.id())
                              + " is in the load but not in "
                              + park.name()
                              + "; give the problem that was forecast")));
    }
  }

  /**
   * The plan on a park day. Times after midnight fall on the next date.
   *
   * @throws InvalidInputException if the park lacks one of the plan's attractions
   */
  public static ShiftExport of(ShiftPlan plan, Park park, LocalDate date) {
    if (date.getYear() < 1970 || date.getYear() > 9998) {
      throw new InvalidInputException(
          "date", date + " is out of range; give a year from 1970 to 9998");
    }
    return new ShiftExport(plan, park, date);
  }

  /** A shift for each person. */
  public List<OpenShift> openShifts() {
    if (plan.people() > MOST_PEOPLE) {
      throw new InvalidInputException(
          "staff",
          plan.people()
              + " people are over the limit of "
              + MOST_PEOPLE
              + " for a list of each; export fewer attractions");
    }
    List<OpenShift> open = new ArrayList<>();
    Map<String, Integer> numbers = new HashMap<>();
    for (Shift shift : plan.shifts()) {
      Attraction attraction = attraction(shift.attraction());
      for (int person = 0; person < shift.staff(); person++) {
        open.add(
            new OpenShift(
                date
                    + "/"
                    + attraction.id()
                    + "/"
                    + numbers.merge(attraction.id(), 1, Integer::sum),
                attraction.id(),
                attraction.name(),
                skill(attraction),
                zone,
                local(shift.from()),
                local(shift.to()),
                shift.mealFrom() == null ? null : local(shift.mealFrom()),
                shift.mealTo() == null ? null : local(shift.mealTo())));
      }
    }
    return open;
  }

  /** The open shifts as CSV. Where the park has a time zone, times carry their offset. */
  public String rosterCsv() {
    CsvWriter csv =
        new CsvWriter()
            .row(
                "id",
                "attraction",
                "location",
                "required_skill",
                "zone",
                "start",
                "end",
                "meal_start",
                "meal_end");
    for (OpenShift each : openShifts()) {
      csv.row(
          each.id(),
          each.attraction(),
          each.location(),
          each.requiredSkill(),
          zone,
          stamp(each.start()),
          stamp(each.end()),
          stamp(each.mealStart()),
          stamp(each.mealEnd()));
    }
    return csv.forSpreadsheet();
  }

  /**
   * The open shifts as the {@code EmployeeSchedule} of Timefold's employee-scheduling quickstart,
   * with no employees yet. That model has local times, and no meals.
   */
  public String timefoldJson() {
    ObjectNode schedule = Json.object();
    schedule.putArray("employees");
    return Json.print(
        schedule.set(
            "shifts",
            Json.array(
                openShifts(),
                each ->
                    Json.object()
                        .put("id", each.id())
                        .put("start", DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(each.start()))
                        .put("end", DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(each.end()))
                        .put("location", each.location())
                        .put("requiredSkill", each.requiredSkill())
                        .putNull("employee"))));
  }

  /**
   * Demand as CSV, with a row for each attraction and step of the clock. Its staff is the most that
   * any quarter of the step needs.
   *
   * @throws InvalidInputException unless the step is 15, 30 or 60 minutes
   */
  public String demandCsv(int stepMinutes) {
    if (stepMinutes != 15 && stepMinutes != 30 && stepMinutes != 60) {
      throw new InvalidInputException(
          "step", stepMinutes + " minutes is not offered; give 15, 30 or 60");
    }
    CsvWriter csv =
        new CsvWriter()
            .row(
                "attraction",
                "location",
                "required_skill",
                "zone",
                "start",
                "end",
                "guests_joining",
                "guests_boarding",
                "staff",
                "staff_hours");
    Map<String, List<Cover>> covers =
        plan.cover().stream()
            .filter(each -> each.need() > 0)
            .collect(Collectors.groupingBy(Cover::attraction));
    Function<ParkTime, Integer> step = time -> (int) time.minutes() / stepMinutes * stepMinutes;
    for (AttractionLoad load : plan.loads()) {
      Attraction attraction = attraction(load.id());
      Map<Integer, List<AttractionLoad.Quarter>> guests =
          load.quarters().stream().collect(Collectors.groupingBy(each -> step.apply(each.from())));
      Map<Integer, IntSummaryStatistics> staff =
          covers.getOrDefault(load.id(), List.of()).stream()
              .collect(
                  Collectors.groupingBy(
                      each -> step.apply(each.from()), Collectors.summarizingInt(Cover::need)));
      for (int from :
          Stream.concat(guests.keySet().stream(), staff.keySet().stream())
              .distinct()
              .sorted()
              .toList()) {
        List<AttractionLoad.Quarter> quarters = guests.getOrDefault(from, List.of());
        IntSummaryStatistics need = staff.getOrDefault(from, new IntSummaryStatistics());
        csv.row(
            attraction.id(),
            attraction.name(),
            skill(attraction),
            zone,
            stamp(local(new ParkTime(from))),
            stamp(local(new ParkTime(from + stepMinutes))),
            sum(quarters, AttractionLoad.Quarter::joining),
            sum(quarters, AttractionLoad.Quarter::boarding),
            Math.max(0, need.getMax()),
            need.getSum() / 4.0);
      }
    }
    return csv.forSpreadsheet();
  }

  private static double sum(
      List<AttractionLoad.Quarter> quarters, ToDoubleFunction<AttractionLoad.Quarter> guests) {
    return Math.rint(100 * quarters.stream().mapToDouble(guests).sum()) / 100;
  }

  private Attraction attraction(String id) {
    return Objects.requireNonNull(attractions.get(id));
  }

  private static String skill(Attraction attraction) {
    return attraction.tags().stream()
        .map(SKILL_TAG::matcher)
        .filter(Matcher::matches)
        .map(tag -> tag.group(1).strip())
        .filter(skill -> !skill.isEmpty())
        .findFirst()
        .orElse(attraction.id());
  }

  private LocalDateTime local(ParkTime time) {
    return date.atStartOfDay().plusMinutes((long) time.minutes());
  }

  private @Nullable String stamp(@Nullable LocalDateTime time) {
    if (time == null) {
      return null;
    }
    return zone == null
        ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time)
        : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time.atZone(zone));
  }
}
