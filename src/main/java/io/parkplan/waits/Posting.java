package io.parkplan.waits;

import io.parkplan.model.ParkTime;
import io.parkplan.model.signs.Sign;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Objects;

/**
 * What one ride's sign showed at one moment of one day.
 *
 * @param day the date on which the park day began
 * @param minute the time, as {@link ParkTime#minutes()}
 * @param waitMinutes NaN if the line was shut
 */
public record Posting(LocalDate day, double minute, double waitMinutes) {

  /** A sign at that moment of the park's own clock. */
  public static Posting of(LocalDateTime at, Sign sign) {
    double minute = ParkTime.minutesOf(at.toLocalTime());
    return new Posting(
        at.toLocalDate().minusDays(minute >= 24 * 60 ? 1 : 0),
        minute,
        Objects.requireNonNullElse(sign.minutes(), Double.NaN));
  }

  public boolean isOpen() {
    return !Double.isNaN(waitMinutes);
  }

  public Sign sign() {
    return isOpen() ? Sign.of(waitMinutes) : Sign.CLOSED;
  }
}
