package io.parkplan.io.format;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonObject;
import io.parkplan.io.json.JsonValue;
import io.parkplan.model.check.Limits;
import io.parkplan.model.signs.History;
import io.parkplan.model.signs.Observation;
import io.parkplan.model.signs.Sign;
import java.util.List;
import java.util.Optional;

/**
 * What was posted, as files spell it: today's {@code observed}, and a forecast's {@code history}.
 */
public final class SignsJson {
  private static final String CLOSED = "closed";

  private SignsJson() {}

  public static List<Observation> observed(JsonValue observed) {
    return observed.list(
        Limits.OBSERVATIONS,
        entry ->
            new Observation(
                entry.get("at").time(),
                entry.get("waits").required().map(SignsJson::sign),
                entry.extensions()));
  }

  private static Sign sign(JsonValue sign) {
    return sign.node().isNumber()
        ? Sign.of(sign.number())
        : sign.parsed(
            text -> Optional.of(Sign.CLOSED).filter(shut -> text.strip().equalsIgnoreCase(CLOSED)),
            "minutes without quotes, or \"closed\"",
            Sign.CLOSED);
  }

  public static JsonNode toTree(Observation entry) {
    ObjectNode waits = Json.object();
    entry
        .waits()
        .forEach(
            (id, sign) ->
                waits.set(
                    id,
                    sign.minutes() == null
                        ? TextNode.valueOf(CLOSED)
                        : Json.number(sign.minutes())));
    return new JsonObject().time("at", entry.at()).set("waits", waits).with(entry.extensions());
  }

  static History history(JsonValue history) {
    return new History(
        PartyJson.date(history.get("date")),
        history.get("from").time(),
        history.get("stepMinutes").whole(),
        history.get("days").list(Limits.HISTORY_DAYS, PartyJson::date),
        history.get("waits").map(rows -> rows.list(Limits.HISTORY_DAYS, JsonValue::text)),
        history.get("expectedShut").list(Limits.ATTRACTIONS, JsonValue::text),
        history.get("spread").number(),
        history.extensions());
  }

  static JsonNode toTree(History history) {
    return new JsonObject()
        .text("date", history.date())
        .texts("expectedShut", history.expectedShut())
        .number("spread", history.spread())
        .time("from", history.from())
        .number("stepMinutes", history.stepMinutes())
        .texts("days", history.days())
        .map("waits", history.waits(), Json::texts)
        .with(history.extensions());
  }
}
