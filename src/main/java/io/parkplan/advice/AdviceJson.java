package io.parkplan.advice;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.format.PlanWriter;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonObject;
import io.parkplan.model.Plan;
import java.util.List;
import java.util.Locale;

/** Advice as the commands print it and the API answers it. */
public final class AdviceJson {
  private AdviceJson() {}

  public static String of(Plan plan, List<Answer> answers) {
    ObjectNode root = Json.document().set("answers", Json.array(answers, AdviceJson::answer));
    return Json.print(root.set("plan", PlanWriter.plan(plan)));
  }

  public static String of(NextStop next) {
    ObjectNode root = Json.document().put("reason", next.reason());
    root.set(
        "others",
        Json.array(
            next.others(),
            other ->
                new JsonObject()
                    .set("stop", PlanWriter.stop(other.stop()))
                    .number("loss", round(other.loss()))
                    .build()));
    return Json.print(root.set("plan", PlanWriter.plan(next.plan())));
  }

  private static JsonNode answer(Answer answer) {
    return new JsonObject()
        .text("topic", answer.topic().name().toLowerCase(Locale.ROOT))
        .text("id", answer.id())
        .text("subject", answer.subject())
        .text("text", answer.text())
        .number("fitness", round(answer.fitness()))
        .number("attractions", answer.attractions())
        .number("queueMinutes", round(answer.queueMinutes()))
        .number("spent", round(answer.spent()))
        .build();
  }

  private static double round(double value) {
    return Math.round(value * 1e4) / 1e4;
  }
}
