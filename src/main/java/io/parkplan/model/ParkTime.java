package io.parkplan.model;

import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A moment of the park day, which runs from 04:00 to 03:59, so that 00:30 comes after 23:00.
 *
 * @param minutes minutes since the midnight before the day began: 09:00 is 540, and 00:30 is 1470
 */
public record ParkTime(double minutes) implements Comparable<ParkTime> {
  private static final int DAY_STARTS = 4 * 60;
  private static final int DAY_MINUTES = 24 * 60;
  private static final Pattern CLOCK =
      Pattern.compile("(?i)(\\d{1,2})(?::([0-5]\\d)(?::([0-5]\\d))?)?\\h*(?:([ap])\\.?m\\.?)?");

  /** The moment of the park day at which the clock shows this time. */
  public static ParkTime of(LocalTime time) {
    return new ParkTime(minutesOf(time));
  }

  /** The same as {@code of(time).minutes()}. */
  public static double minutesOf(LocalTime time) {
    double minutes = time.toNanoOfDay() / 60e9;
    return minutes < DAY_STARTS ? minutes + DAY_MINUTES : minutes;
  }

  /** Reads {@code 09:00}, {@code 9:00:30}, {@code 24:30} or {@code 9:00 PM}; else empty. */
  public static Optional<LocalTime> parse(String text) {
    Matcher clock = CLOCK.matcher(text.strip());
    if (!clock.matches()) {
      return Optional.empty();
    }
    int hour = Integer.parseInt(clock.group(1));
    String half = clock.group(4);
    boolean valid = half == null ? clock.group(2) != null && hour < 28 : hour >= 1 && hour <= 12;
    if (!valid) {
      return Optional.empty();
    }
    if (half != null) {
      hour = hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    }
    return Optional.of(LocalTime.of(hour % 24, orZero(clock.group(2)), orZero(clock.group(3))));
  }

  private static int orZero(@Nullable String digits) {
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  /** What the clock shows, to the nearest second. */
  public LocalTime toLocalTime() {
    return LocalTime.MIDNIGHT.plusSeconds(Math.round(minutes * 60));
  }

  /** {@code HH:MM}, or {@code HH:MM:SS} where the seconds are not zero. */
  public String toShortString() {
    String text = toString();
    return text.endsWith(":00") ? text.substring(0, text.length() - 3) : text;
  }

  @Override
  public int compareTo(ParkTime other) {
    return Double.compare(minutes, other.minutes);
  }

  /** {@code HH:MM:SS}, with hours from 24 up after midnight. */
  @Override
  public String toString() {
    long seconds = Math.round(minutes * 60);
    return twoDigits(seconds / 3600)
        + ":"
        + twoDigits(seconds / 60 % 60)
        + ":"
        + twoDigits(seconds % 60);
  }

  private static String twoDigits(long number) {
    return (number >= 0 && number < 10 ? "0" : "") + number;
  }
}
