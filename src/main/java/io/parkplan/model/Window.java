package io.parkplan.model;

import java.time.LocalTime;

/** A stretch of the park day. Both ends belong to it. */
public record Window(LocalTime from, LocalTime to, Extensions extensions) {
  /** The same, with no extensions. */
  public Window(LocalTime from, LocalTime to) {
    this(from, to, Extensions.NONE);
  }
}
