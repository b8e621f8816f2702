package io.parkplan.web.feed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.format.SignsJson;
import io.parkplan.io.importer.Importer;
import io.parkplan.io.importer.SignReader;
import io.parkplan.io.importer.facts.Zones;
import io.parkplan.io.importer.feed.FeedPark;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.json.Json;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Problem;
import io.parkplan.model.signs.Observation;
import io.parkplan.web.guard.Refusal;
import io.parkplan.web.http.ItemList;
import io.parkplan.web.http.Query;
import io.parkplan.web.result.SavedResults;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.RestPath;

/**
 * Finds parks in the feeds, fetches one, and refreshes a plan's signs. A caller never gives an
 * address.
 */
@Path("/api")
@Produces(MediaType.APPLICATION_JSON)
@Singleton
final class FeedResource {
  private static final int MOST_FOUND = 30;

  record FoundPark(String feed, String id, String name, String group) {}

  private final Map<ImportFormat, FeedGate> gates = new EnumMap<>(ImportFormat.class);
  private final boolean enabled;
  private final SavedResults saved;

  FeedResource(
      SavedResults saved,
      @ConfigProperty(name = "parkplan.feeds", defaultValue = "true") boolean enabled,
      @ConfigProperty(name = "parkplan.themeparks-url") Optional<String> themeParks,
      @ConfigProperty(name = "parkplan.queue-times-url") Optional<String> queueTimes) {
    this.saved = saved;
    this.enabled = enabled;
    gates.put(
        ImportFormat.THEMEPARKS,
        new FeedGate(ImportFormat.THEMEPARKS, themeParks.orElse(null), Clock.systemUTC()));
    gates.put(
        ImportFormat.QUEUE_TIMES,
        new FeedGate(ImportFormat.QUEUE_TIMES, queueTimes.orElse(null), Clock.systemUTC()));
  }

  /** One feed that is down does not hide the other's parks. */
  @GET
  @Path("feeds")
  public ItemList<FoundPark> find(RoutingContext context) {
    String name =
        Query.of(context, "name")
            .text("name")
            .orElseThrow(() -> new InvalidInputException("name", "is missing; add ?name=efteling"));
    List<FeedPark> parks = new ArrayList<>();
    List<Refusal> refusals = new ArrayList<>();
    for (ImportFormat feed : gates.keySet()) {
      try {
        parks.addAll(gate(feed).parks());
      } catch (Refusal e) {
        refusals.add(e);
      }
    }
    List<FeedPark> found = FeedPark.named(name, parks);
    if (found.isEmpty() && !refusals.isEmpty()) {
      throw refusals.get(0);
    }
    return new ItemList<>(
        found.stream()
            .limit(MOST_FOUND)
            .map(park -> new FoundPark(park.feed().label(), park.id(), park.name(), park.group()))
            .toList());
  }

  @GET
  @Path("feeds/{feed}/{id}")
  public String park(@RestPath String feed, @RestPath String id) {
    FeedGate gate = gate(ImportFormat.named(feed));
    FeedPark park =
        gate.parks().stream()
            .filter(each -> each.id().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        404, "the feed lists no such park; find it at /api/feeds?name=NAME"));
    return Importer.read(park.feed(), gate.park(id), null, park.describe(ImportOptions.NONE))
        .toJson();
  }

  @GET
  @Path("plans/{id}/signs")
  public String signs(@RestPath String id) {
    Problem problem = saved.problem(id);
    Park park = problem.park();
    ImportFormat feed =
        gates.keySet().stream()
            .filter(each -> park.externalIds().containsKey(each.label()))
            .findFirst()
            .orElseThrow(
                () ->
                    new Refusal(
                        409,
                        "the plan's park has no feed id; add it to the park's externalIds, or find the park by name"));
    LocalDate today =
        Zones.parkDay(
            LocalDateTime.now(Objects.requireNonNullElse(park.timeZone(), ZoneOffset.UTC)));
    List<String> warnings = new ArrayList<>();
    List<Observation> observed =
        SignReader.read(
            gate(feed).live(Objects.requireNonNull(park.externalIds().get(feed.label()))),
            problem.withParty(problem.party().toBuilder().date(today).build()),
            ImportOptions.NONE,
            warnings);
    ObjectNode answer =
        Json.object()
            .put("feed", feed.label())
            .set("observed", Json.array(observed, SignsJson::toTree));
    return Json.print(answer.set("warnings", Json.texts(warnings)));
  }

  private FeedGate gate(ImportFormat feed) {
    if (!enabled) {
      throw new Refusal(
          403, "this server calls no feeds; import saved responses, or set PARKPLAN_FEEDS=true");
    }
    FeedGate gate = gates.get(feed);
    if (gate == null) {
      throw new Refusal(404, feed.label() + " is not a feed; choose themeparks or queue-times");
    }
    return gate;
  }
}
