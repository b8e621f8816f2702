package io.parkplan.model;

import org.jspecify.annotations.Nullable;

/** A ride's fast lane: its queue, and its price for one guest (null if not for sale). */
public record Pass(double waitMinutes, @Nullable Double price, Extensions extensions) {
  /** The same, with no extensions. */
  public Pass(double waitMinutes, @Nullable Double price) {
    this(waitMinutes, price, Extensions.NONE);
  }
}
