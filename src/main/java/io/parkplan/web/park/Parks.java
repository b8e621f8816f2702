package io.parkplan.web.park;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.BundledParks;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.format.PartyJson;
import io.parkplan.io.format.SignsJson;
import io.parkplan.io.json.JsonValue;
import io.parkplan.model.Extensions;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Objective;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.signs.Observation;
import io.parkplan.web.guard.Refusal;
import io.parkplan.web.guard.RequestMemory;
import io.parkplan.web.http.Bodies;
import io.parkplan.web.store.ParkStore;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The bundled and the saved parks, and problems that name one. An id is never used as a path. */
@Singleton
public final class Parks {
  private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_.-]{0,99}");

  /**
   * Users could save parks under the ids that were bundled later, so there a saved park comes
   * first.
   */
  private static final Set<String> RESERVED =
      Set.of("tokyo-disneysea", "disneysea-28", "random-60", "harbour-lights");

  private final ParkStore store;
  private final RequestMemory memory;
  private final Map<String, Problem> bundled = new ConcurrentHashMap<>();

  Parks(ParkStore store, RequestMemory memory) {
    this.memory = memory;
    this.store = store;
  }

  List<ParkStore.ListedPark> list() {
    List<ParkStore.ListedPark> saved =
        store.list().stream().filter(park -> !RESERVED.contains(park.id())).toList();
    return Stream.concat(
            BundledParks.names().stream()
                .filter(id -> saved.stream().noneMatch(park -> park.id().equals(id)))
                .map(id -> summary(id, bundled(id), true)),
            saved.stream())
        .toList();
  }

  /** The park that an address names. */
  public Problem get(String id) {
    return find(id).orElseThrow(() -> new Refusal(404, unknown(id)));
  }

  /** The park that the input names at that place. */
  public Problem named(String id, String place) {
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

  /** Reads a problem file whose {@code park} may be an id. */
  public Problem problem(JsonNode document) {
    if (!document.path("park").isTextual() || document.has("route")) {
      return ProblemFiles.read(document, "");
    }
    return JsonValue.read(
        document,
        "",
        root -> {
          String id = root.versioned().get("park").text();
          return onTopOf(root, () -> named(id, "park"));
        });
  }

  /** A body's party, objective and signs, on top of a problem from elsewhere. */
  public static Problem onTopOf(JsonValue body, Supplier<Problem> base) {
    Party party = body.get("party").optional(PartyJson::party);
    Objective objective = body.get("objective").optional(PartyJson::objective);
    List<Observation> observed = SignsJson.observed(body.get("observed"));
    Extensions extensions = body.extensions();
    Problem own = base.get();
    return new Problem(
            own.park(),
            Objects.requireNonNullElse(party, own.party()),
            Objects.requireNonNullElse(objective, own.objective()),
            extensions.value() == null ? own.extensions() : extensions,
            observed)
        .withObserved(own.observed())
        .withObserved(observed);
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
      throw isBundled(id)
          ? new Refusal(409, id + " is bundled and cannot be deleted")
          : new Refusal(404, unknown(id));
    }
  }

  static ParkStore.ListedPark summary(String id, Problem problem) {
    return summary(id, problem, false);
  }

  private static ParkStore.ListedPark summary(String id, Problem problem, boolean bundled) {
    Park park = problem.park();
    return new ParkStore.ListedPark(id, park.name(), bundled, park.attractions().size());
  }

  private Optional<Problem> find(String id) {
    Optional<Problem> saved =
        ID.matcher(id).matches() && !RESERVED.contains(id)
            ? store.find(id, memory::claimForText).map(file -> ProblemFiles.read(file, id))
            : Optional.empty();
    return saved.or(() -> isBundled(id) ? Optional.of(bundled(id)) : Optional.empty());
  }

  private Problem bundled(String id) {
    return bundled.computeIfAbsent(id, BundledParks::load);
  }

  private static boolean isBundled(String id) {
    return BundledParks.names().contains(id);
  }

  private static void checkWritable(String id) {
    if (RESERVED.contains(id)) {
      throw new Refusal(409, id + " is bundled and cannot change; save a copy under another id");
    }
  }

  private static String unknown(String id) {
    return InputError.quote(id)
        + " is not a park here; give a saved park's id, or one of "
        + String.join(", ", BundledParks.names());
  }
}
