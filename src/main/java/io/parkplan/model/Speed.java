package io.parkplan.model;

import java.time.LocalTime;

/** The walking speed from a time of day until the next one takes over. */
public record Speed(LocalTime from, double metresPerMinute, Extensions extensions) {
  /** The same, with no extensions. */
  public Speed(LocalTime from, double metresPerMinute) {
    this(from, metresPerMinute, Extensions.NONE);
  }
}
