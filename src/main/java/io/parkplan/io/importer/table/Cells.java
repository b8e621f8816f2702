package io.parkplan.io.importer.table;

import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Timestamp;
import io.parkplan.lookup.Names;
import io.parkplan.model.ParkTime;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of cells, with the units and words that people put in them. */
public final class Cells {
  private static final int LONGEST = 60;
  private static final double LONGEST_WAIT_MINUTES = 900;
  private static final Pattern MISSING =
      Pattern.compile(
          "(?i)[-–—?.]*|n/?a|#n/a|nan|null|nil|none|unknown|tb[ad]|varies|variable|不明|なし");
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(grand|sub|overall|park|daily|hourly)?(totals?|sums?|averages?|avg|mean|median)(of|for)?(all|\\d+)?(rides|attractions|waits?(times?)?)?|summe|gesamt|durchschnitt|mittelwert|somme|moyenne|promedio|totaal|gemiddelde|[合小総]計|平均|합계|평균|总计|合计|итого|среднее");
  private static final Pattern SHUT =
      Pattern.compile(
          "(?i)(temporarily )?closed.*|down|offline|refurb.*|maintenance|shut|not"
              + " operating|geschlossen|ferm[eé]e?|cerrad[oa]|[x×]|\\(9+\\)|9+-|.*(休止|中止|運休|終了).*");
  private static final Pattern YES =
      Pattern.compile("(?i)true|t|yes|y|1(\\.0)?|ja|oui|s[ií]|wahr|vrai|はい");
  private static final Pattern NO =
      Pattern.compile("(?i)false|f|no|n|0(\\.0)?|nein|non|falsch|faux|いいえ");
  private static final Pattern RUNNING =
      Pattern.compile("(?i)open(ed)?|operating|operational|running|active|up|運営中");
  private static final Pattern ROUGHLY =
      Pattern.compile("(?i)^(about|approx\\.?|ca\\.?|約|[~≈<>≥])\\h*|(\\+|以上)$");
  private static final Pattern SPAN_PART =
      Pattern.compile(
          "(?i)\\G\\h*(\\d+(?:[.,]\\d+)?)\\h*(h(?:ours?|rs?)?|時間|m(?:in(?:ute[sn]?|s)?)?|分|s(?:ec(?:ond)?s?)?|秒)\\.?");
  private static final Pattern CLOCK = Pattern.compile("(?:(\\d{1,2}):)?(\\d{1,3}):([0-5]\\d)");
  private static final Pattern RANGE = Pattern.compile("(\\d+)\\h*[-–~〜]\\h*(\\d+)(\\D*)");
  private static final Pattern LENGTH =
      Pattern.compile("(?i)([\\d.,]+)\\h*(cm|m|in|inch|inches|\"|″|”)\\.?(\\h*[(/].*)?");

  private Cells() {}

  /** Whether the cell says that there is no value. */
  public static boolean isMissing(String cell) {
    return cell.isEmpty() || MISSING.matcher(cell).matches();
  }

  /** Whether a label is that of a spreadsheet's row or column of sums or averages. */
  public static boolean isSummary(String label) {
    return SUMMARY.matcher(Names.key(label)).matches();
  }

  /** Whether the cell holds a date with a time. */
  public static boolean isMoment(String cell) {
    return Timestamp.parse(cell, false).or(() -> Timestamp.parse(cell, true)).isPresent();
  }

  /** Whether the cell is text, and no number, time, wait or state. */
  static boolean isWord(String cell) {
    return cell.codePoints().anyMatch(Character::isLetter)
        && !isMissing(cell)
        && waitMinutes(cell, 1).isEmpty()
        && isRunning(cell).isEmpty()
        && !ColumnRole.DATE.suits(cell);
  }

  public static Optional<Boolean> yesOrNo(String cell) {
    return YES.matcher(cell).matches()
        ? Optional.of(true)
        : NO.matcher(cell).matches() ? Optional.of(false) : Optional.empty();
  }

  /** Whether a status, or the answer to "open?", says that the ride runs. */
  public static Optional<Boolean> isRunning(String cell) {
    if (RUNNING.matcher(cell).matches()) {
      return Optional.of(true);
    }
    return SHUT.matcher(cell).matches() ? Optional.of(false) : yesOrNo(cell);
  }

  /** A wait in minutes; NaN for a word or a code, such as -999 or 999, that means "closed". */
  public static Optional<Double> waitMinutes(String cell, double minutesPerUnit) {
    if (cell.indexOf(':') > 0 && Character.isDigit(cell.charAt(0))) {
      return ParkTime.parse(cell).map(time -> time.toSecondOfDay() / 60.0);
    }
    return minutes(cell, minutesPerUnit)
        .map(wait -> wait < 0 || wait > LONGEST_WAIT_MINUTES ? Double.NaN : wait)
        .or(() -> SHUT.matcher(cell).matches() ? Optional.of(Double.NaN) : Optional.empty())
        .or(() -> Names.key(cell).equals("walkon") ? Optional.of(0.0) : Optional.empty());
  }

  /** Reads {@code 3.5}, {@code 3:30}, {@code 3 min 30 s}, and the middle of {@code 3-4}. */
  static Optional<Double> minutes(String cell, double minutesPerUnit) {
    Optional<Double> plain = Numbers.parse(cell, false).map(number -> number * minutesPerUnit);
    if (plain.isPresent() || cell.length() > LONGEST) {
      return plain;
    }
    String text = ROUGHLY.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC)).replaceAll("");
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      double hours = clock.group(1) == null ? 0 : Double.parseDouble(clock.group(1));
      return Optional.of(
          60 * hours
              + Double.parseDouble(clock.group(2))
              + Double.parseDouble(clock.group(3)) / 60);
    }
    Matcher range = RANGE.matcher(text);
    if (range.matches()) {
      text =
          (Double.parseDouble(range.group(1)) + Double.parseDouble(range.group(2))) / 2
              + range.group(3);
    }
    Matcher part = SPAN_PART.matcher(text);
    double total = 0;
    int end = 0;
    while (part.find()) {
      total += Double.parseDouble(part.group(1).replace(',', '.')) * minutesPerUnit(part.group(2));
      end = part.end();
    }
    return end > 0 && end == text.length()
        ? Optional.of(total)
        : Numbers.parse(text, false).map(number -> number * minutesPerUnit);
  }

  /** The minutes in the unit with which a header ends; 1 if it names none. */
  public static double minutesPerUnit(String title) {
    return switch (lastWord(title)) {
      case "s", "sec", "secs", "second", "seconds", "秒" -> 1.0 / 60;
      case "h", "hr", "hrs", "hour", "hours", "時間" -> 60;
      default -> 1;
    };
  }

  /** The metres in the unit with which a header ends, if it names one. */
  static Optional<Double> metresPerUnit(String title) {
    return Optional.ofNullable(
        switch (lastWord(title)) {
          case "cm" -> 0.01;
          case "in", "inch", "inches" -> 0.0254;
          case "ft", "feet" -> 0.3048;
          case "m", "metres", "meters" -> 1.0;
          case "km" -> 1000.0;
          default -> null;
        });
  }

  /** A height that states its unit, in centimetres. */
  static Optional<Double> statedHeight(String cell) {
    Matcher length = LENGTH.matcher(ROUGHLY.matcher(cell).replaceAll(""));
    return !length.matches()
        ? Optional.empty()
        : Numbers.parse(length.group(1), false)
            .map(number -> number * 100 * metresPerUnit(length.group(2)).orElse(0.0254));
  }

  /** Degrees, which may be written {@code 81.58° W}. */
  static Optional<Double> degrees(String cell) {
    double sign = cell.matches("(?i).*[sw]") ? -1 : 1;
    return Numbers.parse(cell.replaceFirst("(?i)\\h?°?\\h?[nsew]?$", ""), false)
        .map(number -> sign * number);
  }

  /** A price or a count, which may have a currency and a separator of thousands. */
  public static Optional<Double> amount(String cell) {
    return Numbers.parse(cell.replaceAll("\\p{Sc}|円|\\b[A-Z]{3}\\b", "").strip(), true);
  }

  private static String lastWord(String title) {
    List<String> words = Names.words(title.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "));
    return words.isEmpty() ? "" : words.get(words.size() - 1);
  }
}
