package io.parkplan.io.importer;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.json.Json;
import io.parkplan.model.Internal;
import io.parkplan.model.Problem;
import java.util.List;

/**
 * The result of an import.
 *
 * @param problem a valid problem
 * @param warnings what was assumed, left out or not matched, and the option that settles it
 */
@Internal
public record Imported(Problem problem, List<String> warnings) {
  /** Copies the warnings. */
  public Imported {
    warnings = List.copyOf(warnings);
  }

  /** As the service answers it. */
  public String toJson() {
    ObjectNode answer = Json.object().set("problem", ProblemFiles.toTree(problem));
    return Json.print(answer.set("warnings", Json.texts(warnings)));
  }
}
