package io.parkplan.model;

import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * A ride's fast lane.
 *
 * @param waitMinutes its queue
 * @param price for one guest; null if it is not for sale
 * @param from the earliest time at which a bought pass can join; null for any. Bookings ignore it
 * @param extensions the host's own data
 */
public record Pass(
    double waitMinutes, @Nullable Double price, @Nullable LocalTime from, Extensions extensions) {
  /** The same, at any time. */
  public Pass(double waitMinutes, @Nullable Double price, Extensions extensions) {
    this(waitMinutes, price, null, extensions);
  }

  /** The same, at any time and with no extensions. */
  public Pass(double waitMinutes, @Nullable Double price) {
    this(waitMinutes, price, Extensions.NONE);
  }
}
