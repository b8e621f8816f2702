package io.parkplan.io.format;

import io.parkplan.io.json.JsonValue;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Plan;
import io.parkplan.model.Plan.Likely;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.ScorePart;
import io.parkplan.model.Via;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads a plan file. */
public final class PlanReader {
  // A route that breaks the rules may run on for days, past what a clock time can spell.
  private static final Pattern MOMENT = Pattern.compile("(\\d{1,15}):([0-5]\\d):([0-5]\\d)");

  private PlanReader() {}

  public static Plan plan(JsonValue plan) {
    plan.get("extensions");
    // It follows from the score.
    plan.get("softTotal");
    return new Plan(
        plan.get("feasible").required().flag(),
        plan.get("fitness").number(),
        plan.get("provenOptimal").flag(),
        plan.get("upperBound").optional(JsonValue::number),
        plan.get("park").text(),
        PartyJson.party(plan.get("party")),
        plan.get("route").required().list(PartyJson::stop),
        plan.get("stops").required().list(PlanReader::stop),
        totals(plan.get("totals").required()),
        plan.get("skipped").list(PlanReader::skipped),
        plan.get("score").list(PlanReader::scorePart),
        plan.get("violations").list(JsonValue::text),
        plan.get("warnings").list(JsonValue::text),
        plan.get("run").optional(PlanReader::run),
        plan.get("conditions").optional(PlanReader::conditions),
        plan.get("loss").optional(PlanReader::loss));
  }

  private static PlannedStop stop(JsonValue stop) {
    String id = stop.get("id").text();
    return new PlannedStop(
        id,
        stop.get("name").text(id),
        constant(stop.get("kind"), PlannedStop.Kind.RIDE),
        constant(stop.get("via"), Via.STANDBY),
        stop.get("walkMinutes").number(),
        moment(stop.get("arrive")),
        stop.get("freeMinutes").number(),
        stop.get("queueMinutes").number(),
        moment(stop.get("start")),
        moment(stop.get("depart")),
        stop.get("satisfaction").number(0),
        stop.get("spent").number(0),
        stop.get("slackMinutes").number(0),
        stop.get("fixed").optional(JsonValue::text),
        stop.get("likely").optional(PlanReader::likely));
  }

  private static Likely likely(JsonValue range) {
    return new Likely(moment(range.get("from")), moment(range.get("to")));
  }

  private static Plan.Totals totals(JsonValue totals) {
    return new Plan.Totals(
        totals.get("attractions").whole(),
        totals.get("satisfaction").number(),
        totals.get("walkMinutes").number(),
        totals.get("queueMinutes").number(),
        totals.get("freeMinutes").number(),
        totals.get("spent").number(),
        moment(totals.get("exit")),
        totals.get("likelyExit").optional(PlanReader::likely));
  }

  private static Plan.Skipped skipped(JsonValue skipped) {
    String id = skipped.get("id").text();
    return new Plan.Skipped(
        id,
        skipped.get("name").text(id),
        constant(skipped.get("cause"), Plan.Cause.NO_TIME),
        skipped.get("reason").text());
  }

  private static ScorePart scorePart(JsonValue part) {
    return new ScorePart(
        part.get("constraint").text(),
        constant(part.get("level"), ScorePart.Level.SOFT),
        part.get("value").number());
  }

  private static Plan.Run run(JsonValue run) {
    return new Plan.Run(
        run.get("engine").text(),
        run.get("seed").wholeLong(0),
        run.get("millis").wholeLong(0),
        run.get("evaluations").wholeLong(0));
  }

  private static Plan.Conditions conditions(JsonValue conditions) {
    return new Plan.Conditions(
        PartyJson.objective(conditions.get("objective")),
        conditions.get("crowd").number(1),
        conditions.get("closed").list(JsonValue::text),
        SignsJson.observed(conditions.get("observed")));
  }

  private static Plan.Loss loss(JsonValue loss) {
    return new Plan.Loss(
        loss.get("fitness").number(),
        loss.get("plannedFitness").number(),
        loss.get("plannedRoute").list(PartyJson::stop),
        totals(loss.get("plannedTotals")));
  }

  private static <E extends Enum<E>> E constant(JsonValue value, E otherwise) {
    if (!value.isPresent()) {
      return otherwise;
    }
    List<E> all = List.of(otherwise.getDeclaringClass().getEnumConstants());
    return value.parsed(
        text -> all.stream().filter(each -> PlanWriter.label(each).equals(text)).findFirst(),
        "one of " + all.stream().map(PlanWriter::label).collect(Collectors.joining(", ")),
        otherwise);
  }

  private static ParkTime moment(JsonValue value) {
    return value.parsed(PlanReader::parseMoment, "a time such as \"09:30:00\"", new ParkTime(0));
  }

  private static Optional<ParkTime> parseMoment(String text) {
    Matcher clock = MOMENT.matcher(text);
    if (!clock.matches() || Long.parseLong(clock.group(1)) < 24) {
      return ParkTime.parse(text).map(ParkTime::of);
    }
    double minutes = Long.parseLong(clock.group(1)) * 60.0 + Integer.parseInt(clock.group(2));
    return Optional.of(new ParkTime(minutes + Integer.parseInt(clock.group(3)) / 60.0));
  }
}
