package io.parkplan.text;

import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import java.time.Duration;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a length of time as people write a budget: {@code 200ms}, {@code 1.5s}, {@code 1m30s}. */
@Internal
public final class Durations {
  private static final Pattern PART =
      Pattern.compile("\\G\\s*(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9})\\s*([a-z]*)");

  private Durations() {}

  /**
   * Reads the text. A bare number is in seconds.
   *
   * @throws InvalidInputException at that place, if the text is not a time above zero
   */
  public static Duration parse(String text, String place) {
    String plain = text.strip().toLowerCase(Locale.ROOT).replaceFirst("^pt", "");
    Matcher part = PART.matcher(plain);
    double nanos = 0;
    int end = 0;
    while (part.find()) {
      boolean bare = part.group().equals(plain) && part.group(2).isEmpty();
      nanos += Double.parseDouble(part.group(1)) * nanosOf(bare ? "s" : part.group(2));
      end = part.end();
    }
    if (end == plain.length() && nanos >= 1) {
      return Duration.ofNanos(Math.round(nanos));
    }
    throw new InvalidInputException(
        place, "\"" + text + "\" is not a time above zero; write it like 500ms, 2s or 1m30s");
  }

  private static double nanosOf(String unit) {
    return switch (unit) {
      case "ms" -> 1e6;
      case "s", "sec", "secs", "second", "seconds" -> 1e9;
      case "m", "min", "mins", "minute", "minutes" -> 60e9;
      case "h", "hour", "hours" -> 3600e9;
      default -> Double.NaN;
    };
  }
}
