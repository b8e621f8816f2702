package io.parkplan.io.importer.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.facts.Zones;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.importer.table.Cells;
import io.parkplan.io.json.Json;
import io.parkplan.model.Credit;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Window;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the current waits and closures of Queue-Times.com. */
public final class QueueTimesReader {
  private static final Credit CREDIT =
      new Credit("Powered by Queue-Times.com", "https://queue-times.com/");
  private static final String UPDATED = "last_updated";

  private QueueTimesReader() {}

  public static void read(
      List<Source> sources, @Nullable Park into, ParkFacts findings, ImportOptions options) {
    ImportWarnings warnings = findings.warnings;
    Collection<JsonNode> rides = newestOfEach(sources);
    // A new park has no curve to correct, so the time of day plays no part in it.
    ZoneId zone =
        into == null
            ? Zones.stated(null, options).orElse(ZoneOffset.UTC)
            : Zones.stated(into, options)
                .orElseGet(
                    () -> Zones.assume(Zones.guessed(into).orElse(ZoneOffset.UTC), warnings));
    FeedMoment moment =
        new FeedMoment(
            rides.stream().flatMap(ride -> Feeds.moment(ride, UPDATED).stream()),
            zone,
            Set.of(),
            options,
            findings);
    boolean isLocal = Zones.stated(into, options).isPresent();
    List<JsonNode> open = rides.stream().filter(QueueTimesReader::isOpen).toList();
    boolean parkShut =
        moment.isParkShut(
            into == null || !isLocal ? List.of() : List.of(new Window(into.opens(), into.closes())),
            rides.size(),
            open.size(),
            open.stream()
                .filter(ride -> Feeds.waitMinutes(ride, "wait_time").orElse(0.0) > 0)
                .count());
    findings.seenRunning = isLocal ? findings.seenRunning : null;
    findings.credits.add(CREDIT);
    for (JsonNode entry : rides) {
      String name = Feeds.text(entry, "name");
      String id = Feeds.text(entry, "id");

      RideFacts ride =
          new RideFacts(
              new Identity("", List.of(name), id.isEmpty() ? Map.of() : Map.of("queue-times", id)));
      if (isOpen(entry)) {
        ride.set(RideField.CLOSED, false);
        moment.noteWait(ride, Feeds.waitMinutes(entry, "wait_time"), Feeds.moment(entry, UPDATED));
      } else if (!parkShut) {
        Feeds.noteClosed(ride, warnings);
      }
      findings.add(ride);
    }
    findings.explain(
        sources.get(0).name(),
        "Queue-Times' waits at " + moment.takenAt.truncatedTo(ChronoUnit.MINUTES),
        List.of(),
        findings.rides);
  }

  private static boolean isOpen(JsonNode ride) {
    return Cells.yesOrNo(Feeds.text(ride, "is_open"))
        .orElseGet(() -> Feeds.waitMinutes(ride, "wait_time").orElse(0.0) > 0);
  }

  private static Collection<JsonNode> newestOfEach(List<Source> sources) {
    Comparator<JsonNode> byAge =
        Comparator.comparing(ride -> Feeds.moment(ride, UPDATED).orElse(OffsetDateTime.MIN));
    Map<String, JsonNode> rides = new LinkedHashMap<>();
    for (Source source : sources) {
      JsonNode root = Json.parse(source.bytes(), source.name());
      if (!root.path("lands").isArray() && !root.path("rides").isArray()) {
        throw new InvalidInputException(
            source.name(),
            "has neither \"lands\" nor \"rides\"; give a park's queue_times.json, or use import"
                + " themeparks for ThemeParks.wiki");
      }
      Stream.concat(Feeds.items(root.path("lands")), Stream.of(root))
          .flatMap(land -> Feeds.items(land.path("rides")))
          .forEach(
              ride -> {
                if (Feeds.text(ride, "name").isEmpty()) {
                  throw new InvalidInputException(
                      source.name(),
                      "the ride with id \""
                          + Feeds.text(ride, "id")
                          + "\" has no name; save the response again");
                }
                rides.merge(
                    Feeds.text(ride, ride.hasNonNull("id") ? "id" : "name"),
                    ride,
                    BinaryOperator.maxBy(byAge));
              });
    }
    return rides.values();
  }
}
