package io.parkplan.io.importer.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.json.Json;
import io.parkplan.lookup.Names;
import io.parkplan.model.InputError;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A park in a feed's list.
 *
 * @param group its resort or its company
 * @param timeZone where the list gives one
 */
@Internal
public record FeedPark(
    ImportFormat feed, String id, String name, String group, @Nullable String timeZone) {

  /** The parks of ThemeParks.wiki's destinations, or of Queue-Times' list. */
  public static List<FeedPark> allIn(ImportFormat feed, Source list) {
    JsonNode root = Json.parse(list.bytes(), list.name());
    JsonNode groups = feed == ImportFormat.THEMEPARKS ? root.path("destinations") : root;
    if (!groups.isArray()) {
      throw new InvalidInputException(
          list.name(), "is not a list of parks; check the feed's address");
    }
    return Feeds.items(groups)
        .flatMap(
            group ->
                Feeds.items(group.path("parks"))
                    .map(
                        park ->
                            new FeedPark(
                                feed,
                                Feeds.text(park, "id"),
                                Feeds.text(park, "name"),
                                Feeds.text(group, "name"),
                                ZoneId.getAvailableZoneIds().contains(Feeds.text(park, "timezone"))
                                    ? Feeds.text(park, "timezone")
                                    : null)))
        .filter(park -> !park.id().isEmpty() && !park.name().isEmpty())
        .toList();
  }

  /** Those whose name or group has all the words: whole names first, then matches in the name. */
  public static List<FeedPark> named(String text, List<FeedPark> parks) {
    List<String> words = Names.words(text);
    if (words.isEmpty()) {
      throw new InvalidInputException(
          "name", InputError.quote(text) + " has no letters; give a word of the park's name");
    }
    return parks.stream()
        .filter(park -> has(park.name + " " + park.group, words))
        .sorted(
            Comparator.comparing((FeedPark park) -> !park.isCalled(text))
                .thenComparing(park -> !has(park.name, words)))
        .toList();
  }

  public boolean isCalled(String text) {
    return Names.key(name).equals(Names.key(text));
  }

  private static boolean has(String name, List<String> words) {
    String key = Names.key(name);
    return words.stream().allMatch(word -> key.contains(Names.key(word)));
  }

  /** Options for importing it, with the name, zone and id that its feed's responses may lack. */
  public ImportOptions describe(ImportOptions options) {
    ImportOptions named =
        options.has(ImportOption.NAME) ? options : options.with(ImportOption.NAME, name);
    return (timeZone == null || options.has(ImportOption.TIME_ZONE)
            ? named
            : named.with(ImportOption.TIME_ZONE, timeZone))
        .with(ImportOption.FEED_ID, id);
  }
}
