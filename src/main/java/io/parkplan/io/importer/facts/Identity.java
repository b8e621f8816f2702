package io.parkplan.io.importer.facts;

import io.parkplan.model.Attraction;
import io.parkplan.model.Place;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The ways in which a source or a park refers to one ride or place.
 *
 * @param id empty if there is none
 * @param names the main name first
 * @param externalIds its id at each data source
 */
public record Identity(String id, List<String> names, Map<String, String> externalIds) {
  private static final Pattern GAPS = Pattern.compile("[\\h\\p{Cc}]+");
  private static final Pattern POINT_ZERO = Pattern.compile("(?<=^\\d{1,15})\\.0$");

  /** Puts each name on one line, and undoes the 2702.0 that a data frame makes of an id. */
  public Identity {

    names =
        names.stream()
            .map(
                name ->
                    Normalizer.normalize(
                        GAPS.matcher(name).replaceAll(" ").strip(), Normalizer.Form.NFC))
            .toList();
    externalIds = new LinkedHashMap<>(externalIds);
    externalIds.replaceAll((source, value) -> POINT_ZERO.matcher(value).replaceFirst(""));
  }

  /** For a label that may be an id or a name. */
  public static Identity labelled(String label) {
    return new Identity(label, List.of(), Map.of());
  }

  /** The same, for a label that is also what the ride is to be called. */
  public static Identity titled(String label) {
    return new Identity(
        label.equals(label.toLowerCase(Locale.ROOT)) || label.matches("\\w*\\d\\w*") ? label : "",
        List.of(label),
        Map.of());
  }

  public static Identity of(Attraction attraction) {
    return new Identity(attraction.id(), List.of(attraction.name()), attraction.externalIds());
  }

  public static Identity of(Place place) {
    return new Identity(place.id(), List.of(place.name()), Map.of());
  }

  /** What to call it in messages. */
  public String label() {
    return names.isEmpty() ? id : names.get(0);
  }

  /** Its names, and its id unless that is only a number. */
  public Stream<String> spellings() {
    return Stream.concat(names.stream(), Stream.of(id).filter(Identity::isWordy));
  }

  /** A bare number means different rides at different sources; anything longer is distinctive. */
  public static boolean isWordy(String id) {
    return id.chars().anyMatch(Character::isLetter);
  }
}
