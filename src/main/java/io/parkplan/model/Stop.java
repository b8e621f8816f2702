package io.parkplan.model;

import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a route, written {@code coaster}, {@code coaster:paid} or {@code coaster@15:00}.
 *
 * @param id an attraction or a break
 * @param via the line to join
 * @param notBefore in a hand-made route, the earliest time for this stop
 */
public record Stop(String id, Via via, @Nullable LocalTime notBefore) {
  private static final Pattern SPELLING =
      Pattern.compile("([^:@]+)(?::(?i)(standby|booked|paid|single))?\\s*(?:@(.+))?");

  /** A stop with no time of its own. */
  public Stop(String id, Via via) {
    this(id, via, null);
  }

  /**
   * Reads what {@link #toString} writes.
   *
   * @throws InvalidInputException if the text is not a stop
   */
  public static Stop parse(String text) {
    Matcher parts = SPELLING.matcher(text.strip());
    if (parts.matches()) {
      String via = parts.group(2);
      String time = parts.group(3);
      LocalTime notBefore = time == null ? null : ParkTime.parse(time).orElse(null);
      if (time == null || notBefore != null) {
        return new Stop(
            parts.group(1).strip(),
            via == null ? Via.STANDBY : Via.valueOf(via.toUpperCase(Locale.ROOT)),
            notBefore);
      }
    }
    throw new InvalidInputException(
        "route",
        "\"" + text + "\" is not a stop; write ID, ID:booked, ID:paid, ID:single or ID@15:00");
  }

  @Override
  public String toString() {
    return id
        + (via == Via.STANDBY ? "" : ":" + via.label())
        + (notBefore == null ? "" : "@" + ParkTime.of(notBefore).toShortString());
  }
}
