package io.parkplan.io.importer.table;

import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Window;
import java.time.LocalTime;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the times of day that head a column or a row of waits. */
public final class TimeLabels {
  private static final int LONGEST = 40;
  private static final Pattern WORDS =
      Pattern.compile(
          "(?i)(?<![a-z])(wait(ing|s)?|queue|time|median|avg|average|mean|hour|hr|at|min(ute)?s?|[hwq](?=_?\\d)(?<!\\d.))(?![a-z])|待ち時間|[_()]");
  private static final Pattern HOUR =
      Pattern.compile("(?i)([01]?\\d|2[0-7])(?:\\.0)?\\h*(?:h|時台?|uhr)?");
  private static final Pattern SPELLED =
      Pattern.compile(
          "(?i)(\\d{1,2})(?:[.h時]\\h*|(?<=\\d\\d|[4-9]))(\\d\\d)分?(\\h*[ap]\\.?m\\.?)?");

  /** A part of the day with its hours, as in {@code Morning (09:00-12:00)}. */
  private static final Pattern NAMED_PART =
      Pattern.compile("(?i)\\p{L}[\\p{L} ]*?(?:[(\\[](.+)[)\\]]|[ :_]+(\\d.*))");

  /** Bare numbers after a word may be a scale, as in {@code Rating (4-10)}. */
  private static final Pattern CLOCK_TIME =
      Pattern.compile("(?i)\\d[:h時]|\\d\\h*[ap]\\.?m|morning|noon|midday|evening|night");

  private static final Pattern DASH = Pattern.compile("(?i)\\h*(?:[-–—~〜～]|\\bto\\b)\\h*");

  private TimeLabels() {}

  /** {@code 09:30} is an instant. A bare hour or a range is a stretch, whose middle counts. */
  public static Optional<WaitSlots.Slot> parse(String text) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    Matcher named = NAMED_PART.matcher(text);
    return slot(text)
        .or(
            () ->
                named.matches() && CLOCK_TIME.matcher(text).find()
                    ? window(Objects.requireNonNullElse(named.group(1), named.group(2)).strip())
                        .map(TimeLabels::between)
                    : Optional.empty());
  }

  private static WaitSlots.Slot between(Window range) {
    return WaitSlots.Slot.between(ParkTime.minutesOf(range.from()), ParkTime.minutesOf(range.to()));
  }

  private static Optional<WaitSlots.Slot> slot(String text) {
    String plain =
        WORDS
            .matcher(text)
            .replaceAll(" ")
            .strip()
            .replaceFirst("^-", "")
            .replaceFirst("^(\\d\\d) (\\d\\d)$", "$1:$2");
    Matcher hour = HOUR.matcher(plain);
    if (hour.matches()) {
      return time(plain)
          .map(ParkTime::minutesOf)
          .map(from -> WaitSlots.Slot.between(from, from + 60));
    }
    return window(plain)
        .map(TimeLabels::between)
        .or(() -> time(plain).map(at -> WaitSlots.Slot.instant(ParkTime.minutesOf(at))));
  }

  /** Reads {@code 9:00-17:30} and {@code 9 AM to 5 PM}. */
  static Optional<Window> window(String text) {
    String[] ends = DASH.split(text, -1);
    return ends.length != 2
        ? Optional.empty()
        : time(ends[0])
            .flatMap(from -> time(ends[1]).map(to -> new Window(from, to)))
            .filter(range -> ParkTime.minutesOf(range.from()) < ParkTime.minutesOf(range.to()));
  }

  /** Reads what {@link ParkTime#parse} does, and {@code 9}, {@code 0930}, {@code 9h30}. */
  public static Optional<LocalTime> time(String text) {
    return ParkTime.parse(text)
        .or(
            () -> {
              Matcher hour = HOUR.matcher(text);
              Matcher spelled = SPELLED.matcher(text);
              if (hour.matches()) {
                return ParkTime.parse(hour.group(1) + ":00");
              }
              return spelled.matches()
                  ? ParkTime.parse(spelled.replaceFirst("$1:$2$3"))
                  : Optional.empty();
            });
  }
}
