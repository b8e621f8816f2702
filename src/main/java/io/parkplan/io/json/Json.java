package io.parkplan.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.model.Extensions;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.text.TextFiles;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Parses, builds and prints JSON trees without an ObjectMapper, which is slow to start. */
@Internal
public final class Json {
  /** The {@code formatVersion} of the files that this release writes. */
  public static final int FORMAT_VERSION = 1;

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  private Json() {}

  /**
   * Parses a file.
   *
   * @throws InvalidInputException with the line and column, if it is not JSON
   */
  public static JsonNode parse(Path file) {
    return parse(TextFiles.bytes(file), file.toString());
  }

  /** Parses bytes in any encoding. {@code source} names them in errors, and may be empty. */
  public static JsonNode parse(byte[] bytes, String source) {
    String text = TextFiles.decode(bytes, source);
    TextFiles.refuseGarbled(bytes, text, source);
    return JsonTreeParser.parse(text, source);
  }

  /** Indented text that ends with a line break. Numbers that are not finite become null. */
  public static String print(JsonNode node) {
    return JsonPrinter.print(node);
  }

  /** An empty object. */
  public static ObjectNode object() {
    return NODES.objectNode();
  }

  /** An object that starts with the format's version. */
  public static ObjectNode document() {
    return object().put("formatVersion", FORMAT_VERSION);
  }

  /** An array with a node for each item. */
  public static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> writer) {
    ArrayNode array = NODES.arrayNode(items.size());
    items.forEach(item -> array.add(writer.apply(item)));
    return array;
  }

  /** An array of the items as text. */
  public static ArrayNode texts(Collection<?> items) {
    return array(items, item -> NODES.textNode(item.toString()));
  }

  /** A number, with no {@code .0} if it is whole. */
  public static JsonNode number(double value) {
    if (value == (int) value) {
      return NODES.numberNode((int) value);
    }
    return NODES.numberNode(value);
  }

  /** {@code 09:00}, with seconds where there are any; after midnight {@code 24:30:00}. */
  public static String clock(LocalTime time) {
    ParkTime moment = ParkTime.of(time);
    return moment.minutes() >= 24 * 60 ? moment.toString() : moment.toShortString();
  }

  /** Adds the host's data to an object, if there is any. */
  public static ObjectNode extend(ObjectNode object, Extensions extensions) {
    return extensions.value() == null
        ? object
        : object.set("extensions", toNode(extensions.value()));
  }

  private static JsonNode toNode(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      ObjectNode object = object();
      map.forEach((name, member) -> object.set(String.valueOf(name), toNode(member)));
      return object;
    } else if (value instanceof List<?> list) {
      return array(list, Json::toNode);
    } else if (value instanceof Boolean flag) {
      return NODES.booleanNode(flag);
    } else if (value instanceof Double || value instanceof Float) {
      return NODES.numberNode(((Number) value).doubleValue());
    } else if (value instanceof Integer whole) {
      return NODES.numberNode(whole);
    } else if (value instanceof Long whole) {
      return NODES.numberNode(whole);
    } else if (value instanceof BigInteger whole) {
      return NODES.numberNode(whole);
    } else if (value instanceof Number number) {
      return DecimalNode.valueOf(new BigDecimal(number.toString()));
    }
    return value == null ? NODES.nullNode() : NODES.textNode(value.toString());
  }

  /** A node as the maps, lists and plain values that {@link Extensions} holds. */
  static @Nullable Object toPlain(JsonNode node) {
    if (node.isObject()) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      node.properties().forEach(field -> members.put(field.getKey(), toPlain(field.getValue())));
      return members;
    }
    if (node.isArray()) {
      List<@Nullable Object> items = new ArrayList<>();
      node.forEach(item -> items.add(toPlain(item)));
      return items;
    }
    if (node.isBoolean()) {
      return node.booleanValue();
    }
    return node.isNumber() ? node.numberValue() : node.textValue();
  }
}
