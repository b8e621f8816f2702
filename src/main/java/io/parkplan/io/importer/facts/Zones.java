package io.parkplan.io.importer.facts;

import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.lookup.Names;
import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.Position;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a park's time zone, and its day. */
public final class Zones {
  private static final int DEGREES_AN_HOUR = 15;
  private static final Pattern REGION =
      Pattern.compile("(Africa|America|Asia|Australia|Europe)/.*");

  private Zones() {}

  /** The zone that the options or the park state. */
  public static Optional<ZoneId> stated(@Nullable Park park, ImportOptions options) {
    return options
        .zone(ImportOption.TIME_ZONE)
        .or(() -> Optional.ofNullable(park).map(Park::timeZone));
  }

  /** The zone of a city that a name mentions, as Tokyo DisneySea does. */
  public static Optional<ZoneId> mentionedIn(String name) {
    String words = " " + String.join(" ", Names.words(name)) + " ";
    return ZoneId.getAvailableZoneIds().stream()
        .filter(REGION.asMatchPredicate())
        .sorted()
        .filter(
            id ->
                !id.startsWith("Australia/")
                    || id.matches(".*/(Sydney|Melbourne|Brisbane|Perth|Adelaide)"))
        .filter(
            id ->
                words.contains(
                    " "
                        + String.join(" ", Names.words(id.substring(id.lastIndexOf('/') + 1)))
                        + " "))
        .findFirst()
        .map(ZoneId::of);
  }

  /** A guess from the park's name, or else from its longitude. */
  public static Optional<ZoneId> guessed(Park park) {
    return mentionedIn(park.name())
        .or(
            () ->
                park.attractions().stream()
                    .map(Attraction::position)
                    .filter(Position.Geographic.class::isInstance)
                    .map(Position.Geographic.class::cast)
                    .findFirst()
                    .map(at -> ZoneOffset.ofHours((int) Math.round(at.lon() / DEGREES_AN_HOUR))));
  }

  public static ZoneId assume(ZoneId zone, ImportWarnings warnings) {
    String name =
        zone instanceof ZoneOffset offset ? ZoneId.ofOffset("UTC", offset).getId() : zone.getId();
    warnings.add(
        "the times are not local and the park has no time zone; assumed "
            + name
            + " (set --time-zone)");
    return zone;
  }

  /** The date on which the park day began: the small hours belong to the day before. */
  public static LocalDate parkDay(LocalDateTime local) {
    return local.minusMinutes((long) WaitSlots.FIRST_MINUTE).toLocalDate();
  }
}
