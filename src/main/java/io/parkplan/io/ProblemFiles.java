package io.parkplan.io;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.format.ParkReader;
import io.parkplan.io.format.ParkWriter;
import io.parkplan.io.format.PartyJson;
import io.parkplan.io.format.SignsJson;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonValue;
import io.parkplan.io.json.PackedPoints;
import io.parkplan.model.Extensions;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Objective;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.signs.Observation;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Reads and writes problem files and party files. Bad input raises an {@link InvalidInputException}
 * that lists every error; lesser doubts are in {@link Problem#warnings()}.
 *
 * <pre>{@code
 * Problem park = ProblemFiles.read(Path.of("park.json"));
 * Problem ours = ProblemFiles.withParty(park, Path.of("family.json"));
 * }</pre>
 */
public final class ProblemFiles {
  private ProblemFiles() {}

  /** Reads a problem file. */
  public static Problem read(Path file) {
    return read(Json.parse(file), file.toString());
  }

  /** Reads a problem file's bytes. {@code source} names them in errors, and may be empty. */
  public static Problem read(byte[] bytes, String source) {
    return read(Json.parse(bytes, source), source);
  }

  /** Reads a problem file that is already parsed. */
  public static Problem read(JsonNode document, String source) {
    if (document.path("park").isTextual() && document.has("route")) {
      throw new InvalidInputException(
          source, "this is a plan; give the problem file that it was made from");
    }
    return JsonValue.read(document, source, root -> problem(root.versioned()));
  }

  /**
   * Replaces a problem's party by a party file's, and its objective too if the file has one. Their
   * signs add up.
   */
  public static Problem withParty(Problem problem, Path partyFile) {
    return withParty(problem, Json.parse(partyFile), partyFile.toString());
  }

  /** The same, for a party file that is already parsed. */
  public static Problem withParty(Problem problem, JsonNode partyFile, String source) {
    return JsonValue.read(
        partyFile,
        source,
        root -> {
          Party party = PartyJson.party(root.versioned().get("party").required());
          Objective objective = root.get("objective").optional(PartyJson::objective);
          Extensions extensions = root.extensions();
          List<Observation> observed = SignsJson.observed(root.get("observed"));
          // Built with the file's signs alone, so that an error names their place in it.
          return new Problem(
                  problem.park(),
                  party,
                  Objects.requireNonNullElse(objective, problem.objective()),
                  problem.extensions().value() == null ? extensions : problem.extensions(),
                  observed)
              .withObserved(problem.observed())
              .withObserved(observed);
        });
  }

  /** The text of a problem file, which reads back as an equal problem. */
  public static String toJson(Problem problem) {
    return Json.print(toPackedTree(problem));
  }

  /** A problem file as a tree. A default party or objective is left out. */
  public static ObjectNode toTree(Problem problem) {
    ObjectNode tree = toPackedTree(problem);
    PackedPoints.unpackAll(tree);
    return tree;
  }

  /** The same in less memory, with curves that cannot be changed. */
  @Internal
  public static ObjectNode toPackedTree(Problem problem) {
    ObjectNode root = Json.document().set("park", ParkWriter.park(problem.park()));
    if (!problem.party().equals(Party.builder().build())) {
      root.set("party", PartyJson.toTree(problem.party()));
    }
    if (!problem.objective().equals(Objective.DEFAULT)) {
      root.set("objective", PartyJson.toTree(problem.objective()));
    }
    if (!problem.observed().isEmpty()) {
      root.set("observed", Json.array(problem.observed(), SignsJson::toTree));
    }
    return Json.extend(root, problem.extensions());
  }

  /** The text of a party file. */
  public static String toJson(Party party, Objective objective) {
    ObjectNode root = Json.document().set("party", PartyJson.toTree(party));
    return Json.print(root.set("objective", PartyJson.toTree(objective)));
  }

  private static Problem problem(JsonValue root) {
    JsonValue park = root.get("park");
    if (!park.isPresent()) {
      park.error("this is missing; give a problem file, which describes a park");
    }
    return new Problem(
        ParkReader.park(park),
        PartyJson.party(root.get("party")),
        PartyJson.objective(root.get("objective")),
        root.extensions(),
        SignsJson.observed(root.get("observed")));
  }
}
