package io.parkplan.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.model.Extensions;
import io.parkplan.model.InputError;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.model.check.NearestName;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A place in a JSON document, read strictly. A value that is missing or of the wrong type is noted
 * and replaced by a harmless one, so that one pass finds every error. A field that the reader never
 * asks for is an error too. Null counts as missing.
 *
 * <pre>{@code
 * Group group = JsonValue.read(Json.parse(file), file.toString(),
 *     root -> new Group(root.get("name").text(), root.get("parties").whole(1)));
 * }</pre>
 */
@Internal
public final class JsonValue {
  private final JsonNode node;
  private final String place;
  private final JsonErrors errors;
  private final Map<String, JsonValue> fields = new LinkedHashMap<>();
  private List<JsonValue> items = List.of();

  private JsonValue(JsonNode node, String place, JsonErrors errors) {
    this.node = node;
    this.place = place;
    this.errors = errors;
  }

  /**
   * Reads a document, which must be an object.
   *
   * @param source names the document in errors; may be empty
   * @throws InvalidInputException with all that was noted, and all that the reader threw
   */
  public static <T> T read(JsonNode document, String source, Function<JsonValue, T> reader) {
    JsonErrors errors = new JsonErrors();
    JsonValue root = new JsonValue(document, "", errors);
    if (!document.isObject()) {
      root.wrong("an object in { }");
      throw errors.toException(source);
    }
    try {
      T result = reader.apply(root);
      root.noteUnknownFields();
      if (errors.isEmpty()) {
        return result;
      }
    } catch (InvalidInputException e) {
      root.noteUnknownFields();
      // What rests on a list that was not read would be blamed for nothing.
      if (!errors.hasUnread()) {
        e.errors().forEach(errors::add);
      }
    }
    throw errors.toException(source);
  }

  /** Refuses a document of another format version at once. One with none is of version 1. */
  public JsonValue versioned() {
    JsonValue version = get("formatVersion");
    if (version.whole(1) != Json.FORMAT_VERSION) {
      fields.clear();
      throw new InvalidInputException(
          version.place,
          version.shown()
              + " is not a version that this release reads; it reads version 1, so upgrade Parkplan"
              + " or correct the number");
    }
    return this;
  }

  /** A field of this object, which may be missing. */
  public JsonValue get(String name) {
    if (isPresent() && !node.isObject()) {
      wrong("an object in { }");
    }
    return fields.computeIfAbsent(
        name,
        key -> new JsonValue(node.path(key), place.isEmpty() ? key : place + "." + key, errors));
  }

  /** Whether there is a value other than null. */
  public boolean isPresent() {
    return !node.isMissingNode() && !node.isNull();
  }

  /** The value as it stands, unchecked. */
  public JsonNode node() {
    return node;
  }

  /** The path to this value, such as {@code park.attractions[3].wait}. */
  public String place() {
    return place;
  }

  /** Notes an error here. The message gives the value and a next step. */
  public void error(String message) {
    errors.add(new InputError(place, message));
  }

  /** Notes an error if the value is missing. */
  public JsonValue required() {
    if (!isPresent()) {
      error("this is missing; add it");
    }
    return this;
  }

  /** What the reader makes of the value, or null if it is missing. */
  public <T> @Nullable T optional(Function<JsonValue, T> reader) {
    return isPresent() ? reader.apply(this) : null;
  }

  /** A required string. */
  public String text() {
    return expect(node.isTextual(), "text in quotes") ? node.textValue() : "";
  }

  /** A string with a default. */
  public String text(String otherwise) {
    return isPresent() ? text() : otherwise;
  }

  /** A required finite number. */
  public double number() {
    return expect(isFinite(node), "a finite number, without quotes") ? node.doubleValue() : 1;
  }

  /** A finite number with a default. */
  public double number(double otherwise) {
    return isPresent() ? number() : otherwise;
  }

  /** A required whole number. */
  public int whole() {
    boolean fits = isFinite(node) && node.doubleValue() == (int) node.doubleValue();
    return expect(fits, "a whole number of at most 9 digits, without quotes") ? node.intValue() : 1;
  }

  /** A whole number with a default. */
  public int whole(int otherwise) {
    return isPresent() ? whole() : otherwise;
  }

  /** A whole number of 64 bits, with a default. */
  public long wholeLong(long otherwise) {
    boolean fits = node.isIntegralNumber() && node.canConvertToLong();
    return isPresent() && expect(fits, "a whole number") ? node.longValue() : otherwise;
  }

  /** True or false; false if missing. */
  public boolean flag() {
    return isPresent()
        && expect(node.isBoolean(), "true or false, without quotes")
        && node.booleanValue();
  }

  /** A required clock time. */
  public LocalTime time() {
    return parsed(ParkTime::parse, "a time such as \"09:30\"", LocalTime.of(4, 0));
  }

  /** The same for the end of a window, so that a bad one is not also reported as too early. */
  public LocalTime endTime() {
    return parsed(ParkTime::parse, "a time such as \"17:30\"", LocalTime.of(3, 59, 59));
  }

  /** A required string that the parser accepts; else an error that asks for {@code wanted}. */
  public <T> T parsed(Function<String, Optional<T>> parser, String wanted, T standIn) {
    Optional<T> value = node.isTextual() ? parser.apply(node.textValue()) : Optional.empty();
    expect(value.isPresent(), wanted);
    return value.orElse(standIn);
  }

  /** The items of an array; none if it is missing. */
  public <T> List<T> list(Function<JsonValue, T> reader) {
    items = new ArrayList<>();
    List<T> values = new ArrayList<>();
    if (isPresent() && expect(node.isArray(), "a list in [ ]")) {
      for (int i = 0; i < node.size() && !errors.isFull(); i++) {
        JsonValue item = item(i);
        values.add(reader.apply(item.required()));
        if (item.node.isContainerNode() && !item.isWhollyRead()) {
          items.add(item);
        }
      }
    }
    return values;
  }

  /** The same, but a list longer than {@code limit} is refused unread. */
  public <T> List<T> list(int limit, Function<JsonValue, T> reader) {
    if (node.isArray() && node.size() > limit) {
      error(node.size() + " entries are over the limit of " + limit + "; remove some");
      errors.noteUnread();
      return List.of();
    }
    return list(reader);
  }

  /** A required array of finite numbers. */
  public double[] numbers() {
    double[] numbers = new double[expect(node.isArray(), "a list in [ ]") ? node.size() : 0];
    for (int i = 0; i < numbers.length && !errors.isFull(); i++) {
      JsonNode cell = node.get(i);
      numbers[i] = isFinite(cell) ? cell.doubleValue() : item(i).number();
    }
    return numbers;
  }

  /** The members of an object whose names are the user's own; none if it is missing. */
  public <T> Map<String, T> map(Function<JsonValue, T> reader) {
    Map<String, T> values = new LinkedHashMap<>();
    if (isPresent() && expect(node.isObject(), "an object in { }")) {
      node.fieldNames().forEachRemaining(name -> values.put(name, reader.apply(get(name))));
    }
    return values;
  }

  /** This object's {@code extensions}. */
  public Extensions extensions() {
    JsonValue value = get("extensions");
    return value.isPresent() ? new Extensions(Json.toPlain(value.node)) : Extensions.NONE;
  }

  /** Whether no unknown field can hide here, so that a long list need not remember this item. */
  private boolean isWhollyRead() {
    return !fields.isEmpty()
        && node.properties().stream().allMatch(field -> fields.containsKey(field.getKey()))
        && fields.values().stream()
            .allMatch(
                field -> field.items.isEmpty() && (field.fields.isEmpty() || field.isWhollyRead()));
  }

  private JsonValue item(int index) {
    return new JsonValue(node.path(index), place + "[" + index + "]", errors);
  }

  private static boolean isFinite(JsonNode value) {
    return value.isNumber() && Double.isFinite(value.doubleValue());
  }

  private boolean expect(boolean met, String wanted) {
    if (!met) {
      wrong(wanted);
    }
    return met;
  }

  private void wrong(String wanted) {
    error((node.isMissingNode() ? "this is missing" : "found " + shown()) + "; give " + wanted);
  }

  private String shown() {
    if (node.isContainerNode()) {
      return node.isArray() ? "a list" : "an object";
    }
    return node.isTextual() ? InputError.quote(node.textValue()) : node.asText();
  }

  private void noteUnknownFields() {
    if (!fields.isEmpty()) {
      for (Iterator<String> names = node.fieldNames(); names.hasNext() && !errors.isFull(); ) {
        String name = names.next();
        if (!fields.containsKey(name)) {
          String hint = NearestName.hint(name, fields.keySet());
          errors.add(
              new InputError(
                  place.isEmpty() ? name : place + "." + name,
                  InputError.quote(name) + " is not a known field; " + hint));
        }
      }
    }
    fields.values().forEach(JsonValue::noteUnknownFields);
    items.forEach(JsonValue::noteUnknownFields);
  }
}
