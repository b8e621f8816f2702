package io.parkplan.model;

import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * A pause that the party must take. It starts between {@code from} and {@code to}, at the place
 * named by {@code at}, or wherever the party stands if that is null.
 */
public record Break(
    String id,
    String name,
    LocalTime from,
    LocalTime to,
    double minutes,
    @Nullable String at,
    Extensions extensions) {
  /** The same, with no extensions. */
  public Break(
      String id, String name, LocalTime from, LocalTime to, double minutes, @Nullable String at) {
    this(id, name, from, to, minutes, at, Extensions.NONE);
  }
}
