package io.parkplan.io.importer;

import io.parkplan.model.Attraction;
import io.parkplan.model.Place;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The ways in which a source or a park refers to one ride or place.
 *
 * @param id empty if there is none
 * @param names the main name first
 * @param externalIds its id at each data source
 */
record Identity(String id, List<String> names, Map<String, String> externalIds) {
  /** For a label that may be an id or a name. */
  static Identity labelled(String label) {
    return new Identity(label, List.of(), Map.of());
  }

  /** The same, for a label that is also what the ride is to be called. */
  static Identity titled(String label) {
    return new Identity(
        label.equals(label.toLowerCase(java.util.Locale.ROOT)) || label.matches("\\w*\\d\\w*")
            ? label
            : "",
        List.of(label),
        Map.of());
  }

  static Identity of(Attraction attraction) {
    return new Identity(attraction.id(), List.of(attraction.name()), attraction.externalIds());
  }

  static Identity of(Place place) {
    return new Identity(place.id(), List.of(place.name()), Map.of());
  }

  /** What to call it in messages. */
  String label() {
    return names.isEmpty() ? id : names.get(0);
  }

  /** Its names, and its id unless that is only a number. */
  Stream<String> spellings() {
    return Stream.concat(names.stream(), Stream.of(id).filter(Identity::isWordy));
  }

  /** A bare number means different rides at different sources; anything longer is distinctive. */
  static boolean isWordy(String id) {
    return id.chars().anyMatch(Character::isLetter);
  }
}
