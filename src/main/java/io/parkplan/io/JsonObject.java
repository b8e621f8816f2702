package io.parkplan.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.model.Extensions;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object, leaving out what is null, empty or false. */
final class JsonObject {
  private final ObjectNode node = Json.object();

  /** Starts with an id, and a name if it is not the default. */
  static JsonObject named(String id, String name) {
    return new JsonObject().text("id", id).text("name", name.equals(id) ? null : name);
  }

  JsonObject set(String name, JsonNode value) {
    node.set(name, value);
    return this;
  }

  JsonObject text(String name, @Nullable Object value) {
    return object(name, value, present -> node.textNode(present.toString()));
  }

  JsonObject time(String name, @Nullable LocalTime value) {
    return object(name, value, present -> node.textNode(Json.clock(present)));
  }

  JsonObject number(String name, double value) {
    return set(name, Json.number(value));
  }

  JsonObject optionalNumber(String name, @Nullable Double value) {
    return object(name, value, Json::number);
  }

  JsonObject numberUnless(String name, double value, double usual) {
    return value == usual ? this : number(name, value);
  }

  JsonObject flag(String name, boolean value) {
    return value ? set(name, node.booleanNode(true)) : this;
  }

  <T> JsonObject object(String name, @Nullable T value, Function<T, JsonNode> writer) {
    return value == null ? this : set(name, writer.apply(value));
  }

  <T> JsonObject list(String name, List<T> items, Function<T, JsonNode> writer) {
    return items.isEmpty() ? this : set(name, Json.array(items, writer));
  }

  JsonObject texts(String name, List<?> items) {
    return items.isEmpty() ? this : set(name, Json.texts(items));
  }

  <T> JsonObject map(String name, Map<String, T> members, Function<T, JsonNode> writer) {
    ObjectNode object = Json.object();
    members.forEach((key, member) -> object.set(key, writer.apply(member)));
    return members.isEmpty() ? this : set(name, object);
  }

  /** Ends the object with the host's data. */
  ObjectNode with(Extensions extensions) {
    return Json.extend(node, extensions);
  }

  ObjectNode build() {
    return node;
  }
}
