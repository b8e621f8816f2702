package io.parkplan.io.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonObject;
import io.parkplan.model.Plan;
import io.parkplan.model.Plan.Likely;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.ScorePart;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes a plan file. */
public final class PlanWriter {
  // Enough for any comparison of plans, and few enough to hide floating-point noise.
  private static final MathContext DIGITS = new MathContext(13);
  private static final double NOISE = 1e-11;

  private PlanWriter() {}

  public static ObjectNode plan(Plan plan) {
    return new JsonObject()
        .number("formatVersion", Json.FORMAT_VERSION)
        .set("feasible", BooleanNode.valueOf(plan.feasible()))
        .number("fitness", tidy(plan.fitness()))
        .numberUnless("softTotal", tidy(plan.softTotal()), tidy(plan.fitness()))
        .set("provenOptimal", BooleanNode.valueOf(plan.provenOptimal()))
        .object("upperBound", plan.upperBound(), bound -> Json.number(tidy(bound)))
        .text("park", plan.park())
        .set("party", PartyJson.toTree(plan.party()))
        .set("route", Json.texts(plan.route()))
        .set("stops", Json.array(plan.stops(), PlanWriter::stop))
        .set("totals", totals(plan.totals()))
        .set("skipped", Json.array(plan.skipped(), PlanWriter::skipped))
        .set("score", Json.array(plan.score(), PlanWriter::scorePart))
        .set("violations", Json.texts(plan.violations()))
        .set("warnings", Json.texts(plan.warnings()))
        .object("run", plan.run(), PlanWriter::run)
        .object("conditions", plan.conditions(), PlanWriter::conditions)
        .object("loss", plan.loss(), PlanWriter::loss)
        .build();
  }

  /** {@code TOO_SHORT} is spelled {@code too-short}. */
  static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static double tidy(double value) {
    if (Math.abs(value) < NOISE) {
      return 0;
    }
    return Double.isFinite(value) ? new BigDecimal(value, DIGITS).doubleValue() : value;
  }

  public static JsonNode stop(PlannedStop stop) {
    return new JsonObject()
        .text("id", stop.id())
        .text("name", stop.name())
        .text("kind", label(stop.kind()))
        .text("via", label(stop.via()))
        .number("walkMinutes", tidy(stop.walkMinutes()))
        .text("arrive", stop.arrive())
        .number("freeMinutes", tidy(stop.freeMinutes()))
        .number("queueMinutes", tidy(stop.queueMinutes()))
        .text("start", stop.start())
        .text("depart", stop.depart())
        .number("satisfaction", tidy(stop.satisfaction()))
        .number("spent", tidy(stop.spent()))
        .number("slackMinutes", tidy(stop.slackMinutes()))
        .text("fixed", stop.fixed())
        .object("likely", stop.likely(), PlanWriter::likely)
        .build();
  }

  private static JsonNode likely(Likely range) {
    return new JsonObject().text("from", range.from()).text("to", range.to()).build();
  }

  private static JsonNode totals(Plan.Totals totals) {
    return new JsonObject()
        .number("attractions", totals.attractions())
        .number("satisfaction", tidy(totals.satisfaction()))
        .number("walkMinutes", tidy(totals.walkMinutes()))
        .number("queueMinutes", tidy(totals.queueMinutes()))
        .number("freeMinutes", tidy(totals.freeMinutes()))
        .number("spent", tidy(totals.spent()))
        .text("exit", totals.exit())
        .object("likelyExit", totals.likelyExit(), PlanWriter::likely)
        .build();
  }

  private static JsonNode skipped(Plan.Skipped skipped) {
    return Json.object()
        .put("id", skipped.id())
        .put("name", skipped.name())
        .put("cause", label(skipped.cause()))
        .put("reason", skipped.reason());
  }

  private static JsonNode scorePart(ScorePart part) {
    return Json.object()
        .put("constraint", part.constraint())
        .put("level", label(part.level()))
        .set("value", Json.number(tidy(part.value())));
  }

  private static JsonNode run(Plan.Run run) {
    return Json.object()
        .put("engine", run.engine())
        .put("seed", run.seed())
        .put("millis", run.millis())
        .put("evaluations", run.evaluations());
  }

  private static JsonNode conditions(Plan.Conditions conditions) {
    return new JsonObject()
        .set("objective", PartyJson.toTree(conditions.objective()))
        .number("crowd", conditions.crowd())
        .set("closed", Json.texts(conditions.closed()))
        .list("observed", conditions.observed(), SignsJson::toTree)
        .build();
  }

  private static JsonNode loss(Plan.Loss loss) {
    return new JsonObject()
        .number("fitness", tidy(loss.fitness()))
        .number("plannedFitness", tidy(loss.plannedFitness()))
        .set("plannedRoute", Json.texts(loss.plannedRoute()))
        .set("plannedTotals", totals(loss.plannedTotals()))
        .build();
  }
}
