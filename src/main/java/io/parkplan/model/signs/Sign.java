package io.parkplan.model.signs;

import org.jspecify.annotations.Nullable;

/**
 * What a ride's sign shows.
 *
 * @param minutes the posted wait; null if the line is shut
 */
public record Sign(@Nullable Double minutes) {
  /** A line that cannot be joined just now. */
  public static final Sign CLOSED = new Sign(null);

  /** An open line with that wait. */
  public static Sign of(double minutes) {
    return new Sign(minutes);
  }

  public boolean isOpen() {
    return minutes != null;
  }
}
