package io.parkplan.web.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonValue;
import io.parkplan.model.Problem;
import io.parkplan.web.park.Parks;
import java.nio.charset.StandardCharsets;

/**
 * A study's request, with the parks that it names as they were, so that it can be resumed after
 * they have changed.
 */
final class StoredRequest {
  private final Parks parks;
  private final ObjectNode stored;

  private StoredRequest(Parks parks, ObjectNode stored) {
    this.parks = parks;
    this.stored = stored;
  }

  static StoredRequest of(Parks parks, JsonNode body) {
    return new StoredRequest(
        parks, Json.object().<ObjectNode>set("body", body).set("parks", Json.object()));
  }

  static StoredRequest read(Parks parks, String json) {
    return new StoredRequest(
        parks, (ObjectNode) Json.parse(json.getBytes(StandardCharsets.UTF_8), ""));
  }

  JsonNode body() {
    return stored.path("body");
  }

  /** The problem at a place of the body. */
  Problem problem(JsonValue value) {
    ObjectNode named = stored.withObjectProperty("parks");
    if (named.has(value.place())) {
      return ProblemFiles.read(named.get(value.place()), "");
    }
    Problem problem = parks.part(value);
    if (!value.node().path("park").isObject()) {
      named.set(value.place(), ProblemFiles.toPackedTree(problem));
    }
    return problem;
  }

  String toJson() {
    return Json.print(stored);
  }
}
