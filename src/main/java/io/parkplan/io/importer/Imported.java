package io.parkplan.io.importer;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.importer.input.Reading;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonObject;
import io.parkplan.model.Internal;
import io.parkplan.model.Problem;
import java.util.List;

/**
 * The result of an import.
 *
 * @param problem a valid problem
 * @param warnings what was assumed, left out or not matched, and the option that settles it
 * @param readings how each table or feed was understood
 */
@Internal
public record Imported(Problem problem, List<String> warnings, List<Reading> readings) {
  /** The same, for input that needs no explaining. */
  public Imported(Problem problem, List<String> warnings) {
    this(problem, warnings, List.of());
  }

  /** Copies the lists. */
  public Imported {
    warnings = List.copyOf(warnings);
    readings = List.copyOf(readings);
  }

  /** As the service answers it. */
  public String toJson() {
    ObjectNode answer = Json.object().set("problem", ProblemFiles.toPackedTree(problem));
    answer.set("warnings", Json.texts(warnings));
    return Json.print(answer.set("readings", Json.array(readings, Imported::toTree)));
  }

  private static JsonNode toTree(Reading reading) {
    return new JsonObject()
        .text("source", reading.source())
        .text("kind", reading.kind())
        .set(
            "columns",
            Json.array(
                reading.columns(),
                column ->
                    Json.object()
                        .put("title", column.title())
                        .put("role", column.role())
                        .put("unit", column.unit())))
        .set("samples", Json.texts(reading.samples()))
        .build();
  }
}
