package io.parkplan.web.plan;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.guest.request.DayOption;
import io.parkplan.guest.request.DayRequest;
import io.parkplan.guest.request.RequestedDay;
import io.parkplan.io.format.ParkReader;
import io.parkplan.io.json.JsonValue;
import io.parkplan.model.Park;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.web.guard.RequestMemory;
import io.parkplan.web.http.Bodies;
import io.parkplan.web.http.Query;
import io.parkplan.web.job.JobOrder;
import io.parkplan.web.park.Parks;
import io.parkplan.web.result.SavedResults;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the query and the body that ask for a day, in the same way for every route. */
@Singleton
final class PlanRequests {
  private static final String FROM = "from";

  private final Parks parks;
  private final RequestMemory memory;
  private final SavedResults saved;

  PlanRequests(Parks parks, SavedResults saved, RequestMemory memory) {
    this.memory = memory;
    this.parks = parks;
    this.saved = saved;
  }

  /** A query that may have the options of a day, and these. */
  static Query query(RoutingContext context, String... own) {
    return Query.of(
        context,
        Stream.of(
                Stream.of(own),
                Stream.of(FROM),
                Arrays.stream(DayOption.values()).map(DayOption::id))
            .flatMap(names -> names)
            .toArray(String[]::new));
  }

  /** A request that goes on from a saved plan may leave the park out, and gets that plan's. */
  PlanRequest read(Query query, byte @Nullable [] body) {
    String from = query.text(FROM).orElse(null);
    Plan earlier = from == null ? null : saved.plan(from);
    JsonNode document = Bodies.json(body);
    Problem file;
    if (from != null && earlier != null && document.isObject() && !document.has("park")) {
      Problem stored = saved.problem(from);
      Optional<JsonNode> request = saved.request(from);
      Park park =
          request
              .filter(each -> each.has("park"))
              .map(each -> JsonValue.read(each.get("park"), "", ParkReader::park))
              .orElse(stored.park());
      file =
          JsonValue.read(
              document,
              "",
              root ->
                  Parks.onTopOf(
                      root.versioned(),
                      () ->
                          new Problem(
                              park, stored.party(), stored.objective(), stored.extensions())));
      // Release 1.0 stored only the park with the conditions worked in.
      earlier =
          request.isPresent()
              ? earlier
              : earlier.withConditions(new Plan.Conditions(stored.objective(), 1, List.of()));
    } else {
      file = parks.problem(document);
    }
    // The tables of a day are built a few times over.
    memory.claimHeap(3 * JobOrder.bytesOf(file));
    RequestedDay day = new DayRequest(option -> query.list(option.id()), earlier, "").applyTo(file);
    return new PlanRequest(file, document.path("park").textValue(), query.values(), earlier, day);
  }
}
