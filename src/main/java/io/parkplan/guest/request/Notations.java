package io.parkplan.guest.request;

import io.parkplan.lookup.Lookup;
import io.parkplan.model.Booking;
import io.parkplan.model.Break;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Window;
import io.parkplan.model.check.Limits;
import io.parkplan.model.signs.Sign;
import io.parkplan.waits.Margin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the options' values. Each method takes the text, and the place to blame for it. */
final class Notations {
  private static final Pattern MEAL =
      Pattern.compile("([^/@]+)(?:/\\s*(\\d{1,4})\\s*(?:m|min)?\\s*)?(?:@(.+))?");
  private static final Pattern HEIGHT =
      Pattern.compile("(?i)(\\d{1,3}(?:\\.\\d{1,3})?)\\s*(cm|m|in)?");

  private static final Map<String, Double> CROWD_LEVELS =
      Map.of("quiet", 0.6, "normal", 1.0, "busy", 1.3, "packed", 1.7);

  private static final double LEAST_CM = 30;

  private Notations() {}

  /** {@code FROM[-TO][/MINUTES][@PLACE]}. */
  static Break pause(String text, String option, Break usual, Lookup lookup) {
    Matcher parts = MEAL.matcher(text.strip());
    Window window =
        (parts.matches() ? window(parts.group(1)) : Optional.<Window>empty())
            .orElseThrow(() -> bad(option, text, "12:30, 11:30-13:30, 11:30-13:30/60 or none"));
    return new Break(
        usual.id(),
        usual.name(),
        window.from(),
        window.to(),
        parts.group(2) == null ? usual.minutes() : Double.parseDouble(parts.group(2)),
        parts.group(3) == null ? null : lookup.spot(parts.group(3), option));
  }

  /** {@code NAME@FROM-TO}. */
  static Booking booking(String text, String option, Lookup lookup) {
    int at = text.lastIndexOf('@');
    Window window =
        window(text.substring(at + 1))
            .filter(found -> at > 0)
            .orElseThrow(() -> bad(option, text, "coaster@15:00-16:00"));
    return new Booking(
        lookup.attraction(text.substring(0, at), option), window.from(), window.to(), false);
  }

  private static Optional<Window> window(String text) {
    String[] ends = text.split("[-–~]", 2);
    return ParkTime.parse(ends[0])
        .flatMap(from -> ParkTime.parse(ends[ends.length - 1]).map(to -> new Window(from, to)));
  }

  /** A height. A bare number too small for centimetres is refused, not taken for metres. */
  static double centimetres(String text, String option) {
    Matcher parts = HEIGHT.matcher(text.strip());
    if (parts.matches()) {
      String unit = Objects.requireNonNullElse(parts.group(2), "cm").toLowerCase(Locale.ROOT);
      String scale = unit.equals("m") ? "100" : unit.equals("in") ? "2.54" : "1";
      double value = new BigDecimal(parts.group(1)).multiply(new BigDecimal(scale)).doubleValue();
      if (value >= LEAST_CM) {
        return value;
      }
    }
    throw bad(option, text, "105, 105cm, 1.05m or 42in");
  }

  /** A crowd level, as the factor on the queues. */
  static double crowd(String text, String option) {
    String plain = text.toLowerCase(Locale.ROOT);
    double unit = plain.endsWith("%") ? 100 : 1;
    return Optional.ofNullable(CROWD_LEVELS.get(plain))
        .or(() -> finite(plain.replaceFirst("\\s*[%x]$", "")).map(value -> value / unit))
        .orElseThrow(() -> bad(option, text, "1.3, 130%, quiet, normal, busy or packed"));
  }

  /** {@code NAME=N}, as an attraction's id and a number of visits. */
  static Map.Entry<String, Integer> visits(String text, String option, Lookup lookup) {
    int sign = text.lastIndexOf('=');
    if (sign < 1) {
      throw bad(option, text, "coaster=2");
    }
    return Map.entry(
        lookup.attraction(text.substring(0, sign), option),
        whole(text.substring(sign + 1).strip(), option));
  }

  /**
   * {@code NAME=MINUTES} or {@code NAME=closed}, with commas between. A name may hold commas too.
   */
  static Map<String, Sign> signs(String text, String option, Lookup lookup) {
    Map<String, Sign> signs = new LinkedHashMap<>();
    for (int from = 0; from < text.length(); ) {
      int sign = text.indexOf('=', from);
      if (sign < 0 && text.substring(from).isBlank()) {
        break;
      }
      if (sign <= from) {
        throw bad(option, text.substring(from), "coaster=45,train=closed");
      }
      int end = text.indexOf(',', sign) < 0 ? text.length() : text.indexOf(',', sign);
      String value = text.substring(sign + 1, end).strip().toLowerCase(Locale.ROOT);
      Sign shown =
          value.equals("closed")
              ? Sign.CLOSED
              : finite(value.replaceFirst("\\s*m(in)?$", ""))
                  .filter(minutes -> minutes >= 0 && minutes <= Limits.SIGN_MINUTES)
                  .map(Sign::of)
                  .orElseThrow(
                      () ->
                          isNot(
                              option,
                              value,
                              "closed, or a wait of 0 to " + Limits.SIGN_MINUTES + " minutes"));
      signs.put(lookup.attraction(text.substring(from, sign).strip(), option), shown);
      from = end + 1;
    }
    return signs;
  }

  static boolean yes(String text, String option) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "", "yes", "true" -> true;
      case "no", "false" -> false;
      default -> throw bad(option, text, "yes or no");
    };
  }

  /** A margin, as the share of days. */
  static double margin(String text, String option) {
    if (text.isEmpty() || text.equalsIgnoreCase("none")) {
      return text.isEmpty() ? Margin.USUAL : 0;
    }
    return finite(text.replaceFirst("\\s*%$", ""))
        .map(value -> text.endsWith("%") ? value / 100 : value)
        .filter(share -> share == 0 || (share >= 0.5 && share <= 0.999))
        .orElseThrow(() -> bad(option, text, "95% or 0.95, from 50% to 99.9% of days, or none"));
  }

  static LocalTime time(String text, String option) {
    return ParkTime.parse(text)
        .orElseThrow(() -> isNot(option, text, "a time of day, such as 13:10"));
  }

  static LocalDate date(String text, String option) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw isNot(option, text, "a date, such as 2027-05-01");
    }
  }

  static int whole(String text, String option) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw isNot(option, text, "a whole number in range, such as 2");
    }
  }

  static double number(String text, String option) {
    return finite(text).orElseThrow(() -> isNot(option, text, "a number, such as 1.5"));
  }

  private static Optional<Double> finite(String text) {
    try {
      return Optional.of(new BigDecimal(text).doubleValue()).filter(Double::isFinite);
    } catch (NumberFormatException e) {
      return Optional.empty();
    }
  }

  private static InvalidInputException isNot(String option, String text, String wanted) {
    return new InvalidInputException(
        option, InputError.quote(text) + " is not " + wanted + "; correct it");
  }

  private static InvalidInputException bad(String option, String text, String examples) {
    return new InvalidInputException(
        option, InputError.quote(text) + " will not do; write it like " + examples);
  }
}
