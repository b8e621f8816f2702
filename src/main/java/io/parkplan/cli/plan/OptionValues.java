package io.parkplan.cli.plan;

import io.parkplan.lookup.Lookup;
import io.parkplan.model.Booking;
import io.parkplan.model.Break;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Window;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the small notations of the everyday options. */
final class OptionValues {
  private static final Pattern MEAL =
      Pattern.compile("([^/@]+)(?:/\\s*(\\d{1,4})\\s*(?:m|min)?\\s*)?(?:@(.+))?");
  private static final Pattern HEIGHT =
      Pattern.compile("(?i)(\\d{1,3}(?:\\.\\d{1,3})?)\\s*(cm|m|in)?");
  private static final Pattern FACTOR = Pattern.compile("(\\d{0,6}\\.?\\d{1,9})\\s*(%|x)?");
  private static final Map<String, Double> CROWD_LEVELS =
      Map.of("quiet", 0.6, "normal", 1.0, "busy", 1.3, "packed", 1.7);
  private static final double MEAL_MINUTES = 45;
  private static final double LEAST_CM = 30;

  private OptionValues() {}

  /** {@code FROM[-TO][/MINUTES][@PLACE]}. */
  static Break meal(String id, String name, String text, Lookup lookup) {
    String option = "--" + id;
    Matcher parts = MEAL.matcher(text.strip());
    Window window =
        (parts.matches() ? window(parts.group(1)) : Optional.<Window>empty())
            .orElseThrow(() -> bad(option, text, "12:30, 11:30-13:30, 11:30-13:30/60 or none"));
    return new Break(
        id,
        name,
        window.from(),
        window.to(),
        parts.group(2) == null ? MEAL_MINUTES : Double.parseDouble(parts.group(2)),
        parts.group(3) == null ? null : lookup.spot(parts.group(3), option));
  }

  /** {@code NAME@FROM-TO}. */
  static Booking booking(String text, Lookup lookup) {
    int at = text.lastIndexOf('@');
    Window window =
        window(text.substring(at + 1))
            .filter(found -> at > 0)
            .orElseThrow(() -> bad("--booked", text, "coaster@15:00-16:00"));
    return new Booking(
        lookup.attraction(text.substring(0, at), "--booked"), window.from(), window.to(), false);
  }

  private static Optional<Window> window(String text) {
    String[] ends = text.split("[-–~]", 2);
    return ParkTime.parse(ends[0])
        .flatMap(from -> ParkTime.parse(ends[ends.length - 1]).map(to -> new Window(from, to)));
  }

  /** A height. A bare number too small for centimetres is refused, not taken for metres. */
  static double centimetres(String text) {
    Matcher parts = HEIGHT.matcher(text.strip());
    if (parts.matches()) {
      String unit = Objects.requireNonNullElse(parts.group(2), "cm").toLowerCase(Locale.ROOT);
      String scale = unit.equals("m") ? "100" : unit.equals("in") ? "2.54" : "1";
      double value = new BigDecimal(parts.group(1)).multiply(new BigDecimal(scale)).doubleValue();
      if (value >= LEAST_CM) {
        return value;
      }
    }
    throw bad("--height", text, "105, 105cm, 1.05m or 42in");
  }

  /** A crowd level, as the factor on the queues. */
  static double crowd(String text) {
    String plain = text.strip().toLowerCase(Locale.ROOT);
    Matcher parts = FACTOR.matcher(plain);
    if (parts.matches()) {
      return Double.parseDouble(parts.group(1)) / ("%".equals(parts.group(2)) ? 100 : 1);
    }
    Double level = CROWD_LEVELS.get(plain);
    if (level == null) {
      throw bad("--crowd", text, "1.3, 130%, quiet, normal, busy or packed");
    }
    return level;
  }

  private static InvalidInputException bad(String option, String text, String examples) {
    return new InvalidInputException(
        option, "\"" + text + "\" will not do; write it like " + examples);
  }
}
