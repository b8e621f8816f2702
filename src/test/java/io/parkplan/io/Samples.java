package io.parkplan.io;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.json.Json;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Files as release 1.0 wrote them. They are never edited: every later release must open them. */
public final class Samples {
  private Samples() {}

  public static String text(String name) {
    try (InputStream in = Samples.class.getResourceAsStream("version-1/" + name + ".json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static JsonNode parse(String text) {
    return Json.parse(text.getBytes(StandardCharsets.UTF_8), "");
  }

  static Problem problem() {
    return ProblemFiles.read(parse(text("problem")), "");
  }

  /** The sample problem with the JSON at each pointer replaced, or removed where it is null. */
  static JsonNode problemWith(@Nullable String... pointersAndValues) {
    JsonNode root = parse(text("problem"));
    for (int i = 0; i < pointersAndValues.length; i += 2) {
      JsonPointer pointer = JsonPointer.compile(pointersAndValues[i]);
      String json = pointersAndValues[i + 1];
      JsonNode parent = root.at(pointer.head());
      if (parent instanceof ArrayNode array) {
        array.set(pointer.last().getMatchingIndex(), parse(json));
      } else if (json == null) {
        ((ObjectNode) parent).remove(pointer.last().getMatchingProperty());
      } else {
        ((ObjectNode) parent).set(pointer.last().getMatchingProperty(), parse(json));
      }
    }
    return root;
  }
}
