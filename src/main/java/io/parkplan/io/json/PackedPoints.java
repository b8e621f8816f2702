package io.parkplan.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.AbstractList;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * A read-only JSON array of {@code {"at", "minutes"}}, so that a long curve needs no objects for
 * each point.
 */
public final class PackedPoints extends AbstractList<JsonNode> {
  private static final int FEWEST = 8;

  private final int size;
  private final IntFunction<String> times;
  private final IntToDoubleFunction minutes;

  private PackedPoints(int size, IntFunction<String> times, IntToDoubleFunction minutes) {
    this.size = size;
    this.times = times;
    this.minutes = minutes;
  }

  public static ArrayNode of(int size, IntFunction<String> times, IntToDoubleFunction minutes) {
    return new ArrayNode(JsonNodeFactory.instance, new PackedPoints(size, times, minutes));
  }

  /**
   * The same array in less memory, or empty if it is not a plain curve. {@code shared} holds one
   * copy of each time.
   */
  static Optional<ArrayNode> pack(ArrayNode array, Map<String, String> shared) {
    if (array.size() < FEWEST
        || !array
            .valueStream()
            .allMatch(
                point ->
                    point.size() == 2
                        && point.path("at").isTextual()
                        && (point.path("minutes").isInt() || point.path("minutes").isDouble()))) {
      return Optional.empty();
    }
    String[] times =
        array
            .valueStream()
            .map(point -> shared.computeIfAbsent(point.path("at").asText(), time -> time))
            .toArray(String[]::new);
    double[] minutes =
        array.valueStream().mapToDouble(point -> point.path("minutes").doubleValue()).toArray();
    return Optional.of(of(times.length, index -> times[index], index -> minutes[index]));
  }

  /** Makes every curve in a tree an ordinary one, which can be changed. */
  public static void unpackAll(JsonNode tree) {
    if (tree instanceof ObjectNode object) {
      object.properties().stream()
          .filter(field -> field.getValue().path(0).has("at"))
          .forEach(field -> field.setValue(field.getValue().deepCopy()));
    }
    if (!tree.path(0).isNumber()) {
      tree.forEach(PackedPoints::unpackAll);
    }
  }

  @Override
  public JsonNode get(int index) {
    return Json.object()
        .put("at", times.apply(index))
        .set("minutes", Json.number(minutes.applyAsDouble(index)));
  }

  @Override
  public int size() {
    return size;
  }
}
