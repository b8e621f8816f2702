package io.parkplan.io.importer.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as a log wrote it.
 *
 * @param offset null if it states none
 */
public record Timestamp(LocalDateTime local, @Nullable ZoneOffset offset) {
  private static final int LONGEST = 100;
  private static final int CLOCK_LEAD = 7;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)(?:t|,?\\h+(?:at"
              + " )?|_)(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:[.,]\\d+)?)?\\h*(?:([ap])\\.?m\\.?)?\\h*(z|utc|gmt)?([-+]\\d\\d(?::?\\d\\d)?)?(?:\\h*[a-z]{3,4}|\\[.*]|\\h*\\(.*\\))?$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile(
          "(\\d{4})(?:[-/.年](\\d{1,2})[-/.月](\\d{1,2})日?|(\\d\\d)(\\d\\d))(?:\\h*\\(.\\))?");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)");
  private static final Pattern WORDED =
      Pattern.compile(
          "(?i)(?:[a-z]{3,9},? )??(?:(\\d{1,2})[- ]([a-z]{3})[a-z]*\\.?|([a-z]{3})[a-z]*\\.?"
              + " (\\d{1,2})),?[- ](\\d{4}|\\d\\d)");

  /** As Java and Unix print it: {@code Sat Jun 6 10:00:00 PDT 2026}. */
  private static final Pattern YEAR_AFTER_CLOCK =
      Pattern.compile("(\\p{L}{3} \\p{L}{3} \\d{1,2}) (\\d\\d:\\d\\d.*) (\\d{4})");

  private static final Pattern EPOCH = Pattern.compile("(\\d{10})(\\d{3}|\\.\\d+)?");
  private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}([.,]\\d+)?");
  private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

  /**
   * Reads a date with a time, seconds since 1970, or a spreadsheet's serial number.
   *
   * @param dayFirst how to read 01/02/2025
   */
  public static Optional<Timestamp> parse(String text, boolean dayFirst) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher yearLast = YEAR_AFTER_CLOCK.matcher(text);
    if (!text.isEmpty() && Character.isLetter(text.charAt(0)) && yearLast.matches()) {
      return parse(yearLast.replaceFirst("$1 $3 $2"), dayFirst);
    }
    Matcher clock = CLOCK.matcher(text);
    // Trying the pattern only just before the first colon saves time.
    if (!clock.find(Math.max(0, text.indexOf(':') - CLOCK_LEAD))) {
      return counted(text);
    }
    int hour = Integer.parseInt(clock.group(1));
    int minute = Integer.parseInt(clock.group(2));
    int second = clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3));
    String half = clock.group(4);
    if (hour > (half == null ? 27 : 12) || minute > 59 || second > 59) {
      return Optional.empty();
    }
    int hours = half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    try {
      ZoneOffset offset =
          clock.group(6) != null
              ? ZoneOffset.of(clock.group(6))
              : clock.group(5) != null ? ZoneOffset.UTC : null;
      return date(text.substring(0, clock.start()), dayFirst)
          .map(date -> new Timestamp(date.atTime(0, minute, second).plusHours(hours), offset));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static Optional<Timestamp> counted(String text) {
    Matcher epoch = EPOCH.matcher(text);
    if (epoch.matches()) {
      return Optional.of(
          new Timestamp(
              LocalDateTime.ofEpochSecond(Long.parseLong(epoch.group(1)), 0, ZoneOffset.UTC),
              ZoneOffset.UTC));
    }
    return SERIAL.matcher(text).matches()
        ? Numbers.parse(text, false)
            .map(days -> new Timestamp(SERIAL_ZERO.plusSeconds(Math.round(days * 86_400)), null))
        : Optional.empty();
  }

  /** Reads a date alone. With dots between its parts, the day comes first. */
  public static Optional<LocalDate> date(String text, boolean dayFirst) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      int month = date.group(2) == null ? 4 : 2;
      return date(date.group(1), Integer.parseInt(date.group(month)), date.group(month + 1));
    }
    if (date.usePattern(YEAR_LAST).matches()) {
      boolean swap = dayFirst || date.group(2).equals(".");
      return date(
          date.group(4), Integer.parseInt(date.group(swap ? 3 : 1)), date.group(swap ? 1 : 3));
    }
    if (date.usePattern(WORDED).matches()) {
      boolean swap = date.group(1) != null;
      return date(
          date.group(5),
          MONTHS.indexOf(date.group(swap ? 2 : 3).toLowerCase(Locale.ROOT)) + 1,
          date.group(swap ? 1 : 4));
    }
    return counted(text).map(stamp -> stamp.local().toLocalDate());
  }

  private static Optional<LocalDate> date(String year, int month, String day) {
    int fullYear = Integer.parseInt(year) + (year.length() == 2 ? 2000 : 0);
    int dayOfMonth = Integer.parseInt(day);
    boolean valid =
        month >= 1 && month <= 12 && YearMonth.of(fullYear, month).isValidDay(dayOfMonth);
    return valid ? Optional.of(LocalDate.of(fullYear, month, dayOfMonth)) : Optional.empty();
  }

  /**
   * What the park's clock showed.
   *
   * @param park null to take the time as it is written
   * @param log the zone of times that state none; null if they are the park's
   */
  public LocalDateTime in(@Nullable ZoneId park, @Nullable ZoneId log) {
    ZoneId written = offset == null ? log : offset;
    return park == null || written == null
        ? local
        : LocalDateTime.ofInstant(local.atZone(written).toInstant(), park);
  }
}
