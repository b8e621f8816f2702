package io.parkplan.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.model.Extensions;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object, leaving out what is null, empty or false. */
public final class JsonObject {
  private final ObjectNode node = Json.object();

  /** Starts with an id, and a name if it is not the default. */
  public static JsonObject named(String id, String name) {
    return new JsonObject().text("id", id).text("name", name.equals(id) ? null : name);
  }

  public JsonObject set(String name, JsonNode value) {
    node.set(name, value);
    return this;
  }

  public JsonObject text(String name, @Nullable Object value) {
    return object(name, value, present -> node.textNode(present.toString()));
  }

  public JsonObject time(String name, @Nullable LocalTime value) {
    return object(name, value, present -> node.textNode(Json.clock(present)));
  }

  public JsonObject number(String name, double value) {
    return set(name, Json.number(value));
  }

  public JsonObject optionalNumber(String name, @Nullable Double value) {
    return object(name, value, Json::number);
  }

  public JsonObject numberUnless(String name, double value, double usual) {
    return value == usual ? this : number(name, value);
  }

  public JsonObject flag(String name, boolean value) {
    return value ? set(name, node.booleanNode(true)) : this;
  }

  public <T> JsonObject object(String name, @Nullable T value, Function<T, JsonNode> writer) {
    return value == null ? this : set(name, writer.apply(value));
  }

  public <T> JsonObject list(String name, List<T> items, Function<T, JsonNode> writer) {
    return items.isEmpty() ? this : set(name, Json.array(items, writer));
  }

  public JsonObject texts(String name, List<?> items) {
    return items.isEmpty() ? this : set(name, Json.texts(items));
  }

  public <T> JsonObject map(String name, Map<String, T> members, Function<T, JsonNode> writer) {
    ObjectNode object = Json.object();
    members.forEach((key, member) -> object.set(key, writer.apply(member)));
    return members.isEmpty() ? this : set(name, object);
  }

  /** Ends the object with the host's data. */
  public ObjectNode with(Extensions extensions) {
    return Json.extend(node, extensions);
  }

  public ObjectNode build() {
    return node;
  }
}
