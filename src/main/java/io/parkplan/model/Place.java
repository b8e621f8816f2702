package io.parkplan.model;

import org.jspecify.annotations.Nullable;

/** A spot that is not an attraction, such as a gate or a restaurant. */
public record Place(String id, String name, @Nullable Position position, Extensions extensions) {
  /** The same, with no extensions. */
  public Place(String id, String name, @Nullable Position position) {
    this(id, name, position, Extensions.NONE);
  }
}
