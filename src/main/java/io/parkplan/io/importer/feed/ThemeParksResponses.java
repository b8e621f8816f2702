package io.parkplan.io.importer.feed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.importer.facts.ParkChoice;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.json.Json;
import io.parkplan.lookup.Names;
import io.parkplan.model.InvalidInputException;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** ThemeParks.wiki's responses about one park, joined by entity. */
final class ThemeParksResponses {
  private static final Pattern OPEN_TO_ALL =
      Pattern.compile("(park|regular|normal|standard)?(operating|open|opening)?(hours)?");

  private final List<JsonNode> roots = new ArrayList<>();
  private final Map<String, ObjectNode> entities = new LinkedHashMap<>();
  private final Map<String, String> parkNames = new LinkedHashMap<>();
  private final String parkId;

  ThemeParksResponses(List<Source> sources, ImportOptions options, ImportWarnings warnings) {
    sources.forEach(this::add);
    // The children come first whatever the order of the files, and newer live data comes last.
    roots.stream().flatMap(root -> Feeds.items(root.path("children"))).forEach(this::merge);
    roots.stream()
        .flatMap(root -> Feeds.items(root.path("liveData")))
        .sorted(
            Comparator.comparing(
                entry -> Feeds.moment(entry, "lastUpdated").orElse(OffsetDateTime.MIN)))
        .forEach(this::merge);
    Stream.concat(roots.stream(), entities.values().stream())
        .filter(node -> Feeds.text(node, "entityType").equals("PARK"))
        .forEach(park -> parkNames.putIfAbsent(Feeds.text(park, "id"), Feeds.text(park, "name")));
    parkId = choosePark(options, warnings);
  }

  private void add(Source source) {
    JsonNode root = Json.parse(source.bytes(), source.name());
    if (Stream.of("children", "liveData", "schedule", "parks", "entityType").noneMatch(root::has)) {
      throw new InvalidInputException(
          source.name(),
          "has no \"children\", \"liveData\" or \"schedule\"; give ThemeParks.wiki's responses, or"
              + " use import queue-times for Queue-Times");
    }
    for (JsonNode other : roots) {
      if (Stream.of(root, other).allMatch(node -> Feeds.text(node, "entityType").equals("PARK"))
          && !root.path("id").equals(other.path("id"))) {
        throw new InvalidInputException(
            source.name(),
            "is about "
                + Feeds.text(root, "name")
                + ", and another file about "
                + Feeds.text(other, "name")
                + "; import one park at a time");
      }
    }
    roots.add(root);
    // A destination's schedule holds one for each of its parks.
    Feeds.items(root.path("parks")).forEach(roots::add);
  }

  private void merge(JsonNode entry) {
    ObjectNode entity =
        entities.computeIfAbsent(
            Feeds.text(entry, entry.hasNonNull("id") ? "id" : "name"),
            id -> ((ObjectNode) entry).objectNode());
    if (entry.has("status")) {
      entity.remove(List.of("queue", "forecast", "showtimes", "operatingHours"));
    }
    entry.properties().stream()
        .filter(member -> !member.getValue().isNull())
        .forEach(member -> entity.set(member.getKey(), member.getValue()));
  }

  private String choosePark(ImportOptions options, ImportWarnings warnings) {
    Optional<String> asked =
        options
            .text(ImportOption.PARK)
            .map(name -> ParkChoice.asked(name, new LinkedHashSet<>(parkNames.values())));
    String id =
        parkNames.keySet().stream()
            .filter(park -> asked.isEmpty() || asked.get().equals(parkNames.get(park)))
            .max(
                Comparator.comparingLong(
                    park ->
                        entities.values().stream().filter(entity -> isIn(entity, park)).count()))
            .orElse("");
    if (asked.isEmpty() && parkNames.size() > 1) {
      warnings.add(
          "the input holds several parks; took " + parkNames.get(id) + " (set --park) from",
          ImportWarnings.list(parkNames.values()));
    }
    return id;
  }

  private boolean isIn(JsonNode entity, String park) {
    return parkNames.size() < 2
        || Feeds.text(entity, "parkId").equals(park)
        || Feeds.text(entity, "parentId").equals(park);
  }

  /** The park's entities of those types, each with its position and its live data. */
  List<JsonNode> entities(String... types) {
    return entities.values().stream()
        .filter(
            entity ->
                isIn(entity, parkId)
                    && List.of(types)
                        .contains(Feeds.text(entity, "entityType").toUpperCase(Locale.ROOT))
                    && !Feeds.text(entity, "name").isEmpty())
        .map(JsonNode.class::cast)
        .toList();
  }

  List<JsonNode> schedule() {
    return roots.stream()
        .filter(root -> parkNames.size() < 2 || Feeds.text(root, "id").equals(parkId))
        .flatMap(root -> Feeds.items(root.path("schedule")))
        .toList();
  }

  /** The schedule's rows for hours in which the park is open to all. */
  List<JsonNode> operatingDays() {
    return schedule().stream()
        .filter(row -> OPEN_TO_ALL.matcher(Names.key(Feeds.text(row, "type"))).matches())
        .toList();
  }

  Optional<String> id() {
    return Optional.of(parkId).filter(id -> !id.isEmpty());
  }

  Optional<String> name() {
    return Optional.ofNullable(parkNames.get(parkId))
        .filter(name -> !name.isEmpty())
        .or(() -> first("name"));
  }

  Optional<ZoneId> zone() {
    return first("timezone").filter(ZoneId.getAvailableZoneIds()::contains).map(ZoneId::of);
  }

  private Optional<String> first(String member) {
    return roots.stream()
        .map(root -> Feeds.text(root, member))
        .filter(text -> !text.isEmpty())
        .findFirst();
  }
}
