package io.parkplan.model;

import java.time.LocalTime;

/** The party's reservation for a ride's fast lane, to be joined within its window. */
public record Booking(
    String attraction, LocalTime from, LocalTime to, boolean required, Extensions extensions) {
  /** The same, with no extensions. */
  public Booking(String attraction, LocalTime from, LocalTime to, boolean required) {
    this(attraction, from, to, required, Extensions.NONE);
  }
}
