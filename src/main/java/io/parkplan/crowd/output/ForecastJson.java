package io.parkplan.crowd.output;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.crowd.AttractionLoad;
import io.parkplan.crowd.AttractionLoad.Quarter;
import io.parkplan.crowd.CohortPlan;
import io.parkplan.crowd.Convergence;
import io.parkplan.crowd.Forecast;
import io.parkplan.crowd.GuestDay;
import io.parkplan.crowd.Scenario;
import io.parkplan.crowd.shifts.ShiftRules;
import io.parkplan.crowd.shifts.Shifts;
import io.parkplan.crowd.simulation.QuarterCounts;
import io.parkplan.io.format.PartyJson;
import io.parkplan.io.json.Json;
import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A forecast as JSON trees. */
final class ForecastJson {
  private ForecastJson() {}

  /** All but the cohorts' plans, of which each group's most followed one stands for the rest. */
  static ObjectNode of(Forecast forecast) {
    Park park = forecast.base().park();
    ObjectNode json = Json.document().put("park", park.name()).put("seed", forecast.seed());
    json.put("settledMinutes", Convergence.SETTLED_MINUTES);
    json.put("fitErrorMinutes", forecast.fitErrorMinutes());
    json.set("warnings", Json.texts(forecast.warnings()));
    json.set(
        "credits",
        Json.array(
            park.credits(), each -> Json.object().put("text", each.text()).put("url", each.url())));
    json.set("base", day(forecast.base()));
    if (forecast.whatIf() != null) {
      json.set("whatIf", day(forecast.whatIf()));
    }
    return json;
  }

  /** Each cohort with its party, and the plans that its parties follow. */
  static ObjectNode plans(Scenario day) {
    return Json.document()
        .set("cohorts", Json.array(by(CohortPlan::cohort, day), ForecastJson::cohort));
  }

  static double rounded(double value) {
    return Math.rint(1000 * value) / 1000;
  }

  private static Collection<List<CohortPlan>> by(Function<CohortPlan, Object> key, Scenario day) {
    return day.cohorts().stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private static JsonNode cohort(List<CohortPlan> plans) {
    CohortPlan first = plans.get(0);
    ObjectNode json = Json.object().put("cohort", first.cohort()).put("group", first.group());
    json.put("parties", plans.stream().mapToInt(CohortPlan::parties).sum());
    json.putObject("arrivals")
        .put("from", Json.clock(first.arrivals().from()))
        .put("to", Json.clock(first.arrivals().to()));
    json.set("party", PartyJson.toTree(first.plan().party()));
    return json.set("plans", Json.array(plans, ForecastJson::plan));
  }

  private static ObjectNode plan(CohortPlan followed) {
    Plan plan = followed.plan();
    ObjectNode json = Json.object().put("parties", followed.parties());
    json.put("feasible", plan.feasible()).put("fitness", rounded(plan.fitness()));
    json.set("route", Json.texts(plan.route()));
    json.set("starts", Json.texts(plan.stops().stream().map(PlannedStop::start).toList()));
    return json.set("violations", Json.texts(plan.violations()));
  }

  private static JsonNode day(Scenario day) {
    ObjectNode json = Json.object().put("title", day.title()).put("guests", day.guests());
    json.put("staffHours", day.staffHours()).put("peakStaff", day.peakStaff());
    json.set("settled", guestDay(day.settled()));
    json.set("firstPlan", guestDay(day.firstPlan()));
    json.put("isSettled", day.convergence().isSettled());
    json.set("rounds", Json.array(day.convergence().rounds(), ForecastJson::round));
    json.set("groups", Json.array(by(CohortPlan::group, day), ForecastJson::group));
    shifts(day).ifPresent(shifts -> json.set("shifts", shifts));
    json.set("quarters", series(day.loads().get(0), quarter -> quarter.from().minutes()));
    return json.set("attractions", Json.array(day.loads(), load -> load(load, day.park())));
  }

  /** The day's shifts under the usual rules, unless its crews are past their limit. */
  private static Optional<JsonNode> shifts(Scenario day) {
    return day.peakStaff() > Shifts.MOST_STAFF
        ? Optional.empty()
        : Optional.of(
            new ShiftFiles(
                    Shifts.cut(day.loads(), ShiftRules.DEFAULT),
                    day.park(),
                    null,
                    day.guests(),
                    QuarterCounts.QUARTER_MINUTES)
                .toTree());
  }

  private static JsonNode round(Convergence.Round round) {
    return Json.object()
        .put("gap", rounded(round.gap()))
        .put("mismatchMinutes", rounded(round.mismatchMinutes()));
  }

  private static JsonNode guestDay(GuestDay day) {
    return Json.object()
        .put("fitness", rounded(day.fitness()))
        .put("visits", rounded(day.visits()))
        .put("satisfaction", rounded(day.satisfaction()))
        .put("queueMinutes", rounded(day.queueMinutes()))
        .put("walkMinutes", rounded(day.walkMinutes()))
        .put("missed", rounded(day.missed()));
  }

  private static JsonNode group(List<CohortPlan> plans) {
    CohortPlan usual = Collections.max(plans, Comparator.comparingInt(CohortPlan::parties));
    ObjectNode json = Json.object().put("name", usual.group());
    json.put("guests", plans.stream().mapToLong(CohortPlan::guests).sum());
    json.put("cohorts", plans.stream().mapToInt(CohortPlan::cohort).distinct().count());
    json.put("plans", plans.size());
    List<String> names = usual.plan().stops().stream().map(PlannedStop::name).toList();
    return json.set("mostFollowed", plan(usual).set("names", Json.texts(names)));
  }

  private static JsonNode load(AttractionLoad load, Park park) {
    Attraction attraction = park.attraction(load.id()).orElseThrow();
    ObjectNode json = Json.object().put("id", load.id()).put("name", load.name());
    json.put("closed", attraction.closed()).put("guestsPerHour", attraction.guestsPerHour());
    json.put("givenWait", load.givenWait()).put("guests", rounded(load.guests()));
    json.put("peakQueueMinutes", load.peakQueueMinutes()).put("staffHours", load.staffHours());
    json.set("joining", series(load, Quarter::joining));
    json.set("boarding", series(load, Quarter::boarding));
    json.set("queueMinutes", series(load, Quarter::queueMinutes));
    return json.set("staff", series(load, Quarter::staff));
  }

  private static JsonNode series(AttractionLoad load, ToDoubleFunction<Quarter> value) {
    return Json.array(load.quarters(), quarter -> Json.number(value.applyAsDouble(quarter)));
  }
}
