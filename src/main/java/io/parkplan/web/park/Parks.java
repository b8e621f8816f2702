package io.parkplan.web.park;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.BundledParks;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.format.PartyJson;
import io.parkplan.io.json.JsonValue;
import io.parkplan.model.Extensions;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Objective;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.web.guard.Refusal;
import io.parkplan.web.http.Bodies;
import io.parkplan.web.store.ParkStore;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bundled and the saved parks, and problems that name one. An id is never used as a path. */
@Singleton
public final class Parks {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,99}");

  private final ParkStore store;
  private final Map<String, Problem> bundled = new ConcurrentHashMap<>();

  Parks(ParkStore store) {
    this.store = store;
  }

  List<ParkStore.ListedPark> list() {
    return Stream.concat(
            BundledParks.names().stream().map(id -> summary(id, get(id))),
            store.list().stream().filter(saved -> !isBundled(saved.id())))
        .toList();
  }

  /** The park that an address names. */
  public Problem get(String id) {
    return find(id).orElseThrow(() -> new Refusal(404, unknown(id)));
  }

  /** The park that the input names at that place. */
  Problem named(String id, String place) {
    return find(id).orElseThrow(() -> new InvalidInputException(place, unknown(id)));
  }

  /** Reads a request's body: a problem file whose {@code park} may be an id. */
  public Problem read(byte @Nullable [] body) {
    return problem(Bodies.json(body));
  }

  /** Reads a part of a request that is a park's id or a whole problem. */
  public Problem part(JsonValue value) {
    if (value.node().isTextual()) {
      return named(value.text(), value.place());
    }
    return Bodies.at(value.place(), () -> problem(value.node()));
  }

  private Problem problem(JsonNode document) {
    if (!document.path("park").isTextual() || document.has("route")) {
      return ProblemFiles.read(document, "");
    }
    return JsonValue.read(
        document,
        "",
        root -> {
          String id = root.versioned().get("park").text();
          Party party = root.get("party").optional(PartyJson::party);
          Objective objective = root.get("objective").optional(PartyJson::objective);
          Extensions extensions = root.extensions();
          Problem own = named(id, "park");
          return new Problem(
              own.park(),
              Objects.requireNonNullElse(party, own.party()),
              Objects.requireNonNullElse(objective, own.objective()),
              extensions.value() == null ? own.extensions() : extensions);
        });
  }

  /** Saves or replaces a park, and says whether it is new. */
  boolean save(String id, Problem problem) {
    checkWritable(id);
    if (!ID.matcher(id).matches()) {
      throw new InvalidInputException(
          "id",
          InputError.quote(id)
              + " will not do; start with a letter or digit, and use up to 100 of a-z, 0-9, _ . -");
    }
    return store.save(summary(id, problem), ProblemFiles.toJson(problem));
  }

  void delete(String id) {
    checkWritable(id);
    if (!ID.matcher(id).matches() || !store.delete(id)) {
      throw new Refusal(404, unknown(id));
    }
  }

  static ParkStore.ListedPark summary(String id, Problem problem) {
    Park park = problem.park();
    return new ParkStore.ListedPark(id, park.name(), isBundled(id), park.attractions().size());
  }

  private Optional<Problem> find(String id) {
    if (isBundled(id)) {
      return Optional.of(bundled.computeIfAbsent(id, BundledParks::load));
    }
    return ID.matcher(id).matches()
        ? store.find(id).map(file -> ProblemFiles.read(file, id))
        : Optional.empty();
  }

  private static boolean isBundled(String id) {
    return BundledParks.names().contains(id);
  }

  private static void checkWritable(String id) {
    if (isBundled(id)) {
      throw new Refusal(409, id + " is bundled and cannot change; save a copy under another id");
    }
  }

  private static String unknown(String id) {
    return InputError.quote(id)
        + " is not a park here; give a saved park's id, or one of "
        + String.join(", ", BundledParks.names());
  }
}
