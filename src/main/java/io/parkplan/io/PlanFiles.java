package io.parkplan.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.format.PlanReader;
import io.parkplan.io.format.PlanWriter;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonValue;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Plan;
import java.nio.file.Path;

/** Writes plans as JSON, and reads them back. Clock times are kept to the second. */
public final class PlanFiles {
  private PlanFiles() {}

  /** The text of a plan file. */
  public static String toJson(Plan plan) {
    return Json.print(toTree(plan));
  }

  /** A plan file as a tree. */
  public static ObjectNode toTree(Plan plan) {
    return PlanWriter.plan(plan);
  }

  /**
   * Reads a plan file.
   *
   * @throws InvalidInputException if it is not one
   */
  public static Plan read(Path file) {
    return read(Json.parse(file), file.toString());
  }

  /** Reads a plan file's bytes. {@code source} names them in errors, and may be empty. */
  public static Plan read(byte[] bytes, String source) {
    return read(Json.parse(bytes, source), source);
  }

  /** Reads a plan file that is already parsed. */
  public static Plan read(JsonNode document, String source) {
    if (document.isObject() && !document.has("route")) {
      throw new InvalidInputException(
          source, "this is not a plan, as it has no \"route\"; save one with plan --format json");
    }
    return JsonValue.read(document, source, root -> PlanReader.plan(root.versioned()));
  }
}
