package io.parkplan.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.HeapRoom;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Builds a bounded tree from Jackson's tokens. An ObjectMapper would slow every cold start. */
final class JsonTreeParser {
  static final int MAX_DEPTH = 64;
  static final int MAX_VALUES = 3_000_000;

  // A number in a matrix takes a fraction of the memory of any other value.
  private static final int MATRIX_CELLS_PER_VALUE = 4;
  // What each part takes in memory: in the tree, in what is read from it, and when that is written
  // again.
  private static final int OBJECT_BYTES = 500;
  private static final int VALUE_BYTES = 200;
  private static final int POINT_BYTES = 200;
  private static final int CELL_BYTES = 32;
  private static final int CHARACTER_BYTES = 2;

  private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
  // NaN is let through so that the error can name its field.
  private static final JsonFactory TOKENS =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private final JsonParser parser;
  private final String source;
  private int values;
  private int cells;
  private long bytes;
  private final long room = HeapRoom.forOneInput();
  private final Map<String, String> times = new HashMap<>();

  private JsonTreeParser(JsonParser parser, String source) {
    this.parser = parser;
    this.source = source;
  }

  static JsonNode parse(String text, String source) {
    if (text.isBlank()) {
      throw new InvalidInputException(source, "there is nothing to read; give a JSON document");
    }
    try (JsonParser parser = TOKENS.createParser(text)) {
      JsonTreeParser tree = new JsonTreeParser(parser, source);
      tree.take((long) CHARACTER_BYTES * text.length());
      return tree.document();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private JsonNode document() throws IOException {
    try {
      parser.nextToken();
      JsonNode root = value("", 0, false);
      if (parser.nextToken() != null) {
        throw refusal("more follows the end of the document; keep one document in a file");
      }
      return root;
    } catch (JsonProcessingException e) {
      throw refusal(
          Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()),
          "this is not valid JSON: " + explain(e.getOriginalMessage()));
    }
  }

  /** Jackson's message, less its advice to programmers. */
  private static String explain(String message) {
    if (message.contains("end-of-input")) {
      return "it ends too early; check that the file is whole and every bracket is closed";
    }
    if (message.contains("exceeds the maximum")) {
      return "a name, number or text there is too long; shorten it";
    }
    if (message.contains("comment")) {
      return "it has a comment; remove it, or move it into \"extensions\"";
    }
    if (message.contains("'“'") || message.contains("'”'")) {
      return "it has curly quotes; replace them by straight ones";
    }
    String cause =
        message.replaceAll(" \\(code [^)]*\\)|(?s) \\(for .*|: was expecting \\(JSON.*", "");
    return cause + "; check the commas, quotes and brackets there";
  }

  /** The value at the current token. {@code kept} is true inside a host's extensions. */
  private JsonNode value(String field, int depth, boolean kept) throws IOException {
    if (depth > MAX_DEPTH) {
      throw refusal("it is nested over the limit of " + MAX_DEPTH + " levels; flatten it");
    }
    checkCount(++values);
    take(
        parser.currentToken().isStructStart()
            ? OBJECT_BYTES
            : VALUE_BYTES + (kept ? 4L * CHARACTER_BYTES * parser.getTextLength() : 0));
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(depth, kept);
      case START_ARRAY -> array(field, depth, kept);
      case VALUE_STRING -> NODES.textNode(parser.getText());
      case VALUE_NUMBER_INT -> whole();
      case VALUE_NUMBER_FLOAT -> fraction(kept);
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      default -> NODES.nullNode();
    };
  }

  private JsonNode object(int depth, boolean kept) throws IOException {
    ObjectNode object = NODES.objectNode();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String name = parser.currentName();
      if (object.has(name)) {
        throw refusal(InputError.quote(name) + " is given twice in one object; keep one");
      }
      parser.nextToken();
      object.set(name, value(name, depth + 1, kept || name.equals("extensions")));
    }
    return object;
  }

  private JsonNode array(String field, int depth, boolean kept) throws IOException {
    ArrayNode array = NODES.arrayNode();
    long before = bytes;
    boolean matrix = !kept && field.equals("metres");
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      array.add(
          matrix && parser.isExpectedStartArrayToken()
              ? row(depth + 1)
              : value("", depth + 1, kept));
    }
    Optional<ArrayNode> packed = kept ? Optional.empty() : PackedPoints.pack(array, times);
    bytes = packed.isPresent() ? before + (long) POINT_BYTES * array.size() : bytes;
    return packed.orElse(array);
  }

  /** A matrix row, packed for as long as it holds only numbers. */
  private JsonNode row(int depth) throws IOException {
    checkCount(++values);
    DoubleStream.Builder numbers = DoubleStream.builder();
    while (parser.nextToken().isNumeric()) {
      checkCount(values + ++cells / MATRIX_CELLS_PER_VALUE);
      take(CELL_BYTES);
      numbers.add(parser.getDoubleValue());
    }
    ArrayNode packed = PackedNumbers.of(numbers.build().toArray());
    if (parser.currentToken() == JsonToken.END_ARRAY) {
      return packed;
    }
    values += packed.size();
    take((long) VALUE_BYTES * packed.size());
    ArrayNode mixed = NODES.arrayNode();
    packed.forEach(mixed::add);
    do {
      mixed.add(value("", depth + 1, false));
    } while (parser.nextToken() != JsonToken.END_ARRAY);
    return mixed;
  }

  private JsonNode whole() throws IOException {
    return switch (parser.getNumberType()) {
      case INT -> NODES.numberNode(parser.getIntValue());
      case LONG -> NODES.numberNode(parser.getLongValue());
      default -> NODES.numberNode(parser.getBigIntegerValue());
    };
  }

  /** A host's number keeps the digits that a double would lose. */
  private JsonNode fraction(boolean kept) throws IOException {
    double value = parser.getDoubleValue();
    if (!kept) {
      return NODES.numberNode(value);
    }
    try {
      BigDecimal exact = new BigDecimal(parser.getText());
      boolean fits = Double.isFinite(value) && exact.compareTo(BigDecimal.valueOf(value)) == 0;
      return fits ? NODES.numberNode(value) : DecimalNode.valueOf(exact);
    } catch (NumberFormatException e) {
      throw refusal(parser.getText() + " is not a number that JSON can keep; put it in quotes");
    }
  }

  private void take(long more) {
    bytes += more;
    if (bytes > room) {
      throw refusal(HeapRoom.refusal("the document"));
    }
  }

  private void checkCount(int count) {
    if (count > MAX_VALUES) {
      throw refusal("it is over the limit of " + MAX_VALUES + " values; split or trim it");
    }
  }

  private InvalidInputException refusal(String message) {
    return refusal(parser.currentLocation(), message);
  }

  private InvalidInputException refusal(JsonLocation at, String message) {
    String place = "line " + at.getLineNr() + ", column " + at.getColumnNr();
    return new InvalidInputException(source.isEmpty() ? place : source + ": " + place, message);
  }
}
