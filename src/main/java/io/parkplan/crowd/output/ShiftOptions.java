package io.parkplan.crowd.output;

import io.parkplan.crowd.shifts.ShiftRules;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.Durations;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads the rules for shifts from options, in the same way for the command and the API. */
public final class ShiftOptions {
  public static final List<String> NAMES =
      List.of("shortest", "longest", "meal", "meal-after", "setup", "shutdown");

  private ShiftOptions() {}

  /** {@code given} has the text of each option, by its name without dashes. */
  public static ShiftRules rules(Function<String, Optional<String>> given) {
    ShiftRules usual = ShiftRules.DEFAULT;
    Function<String, Optional<Duration>> length =
        name -> given.apply(name).map(text -> parse(text, name));
    if (given.apply("meal-after").isPresent() && given.apply("meal").isEmpty()) {
      throw new InvalidInputException(
          "meal", "is missing, though meal-after is given; give its length, such as 30m");
    }
    Optional<Duration> shortest = length.apply("shortest");
    Optional<Duration> longest = length.apply("longest");
    // A default gives way to the other length where it is given.
    return new ShiftRules(
        shortest
            .or(() -> longest.filter(most -> most.compareTo(usual.shortest()) < 0))
            .orElse(usual.shortest()),
        longest
            .or(() -> shortest.filter(least -> least.compareTo(usual.longest()) > 0))
            .orElse(usual.longest()),
        length.apply("meal").orElse(usual.meal()),
        length.apply("meal-after").orElse(usual.mealAfter()),
        length.apply("setup").orElse(usual.setup()),
        length.apply("shutdown").orElse(usual.shutdown()));
  }

  private static Duration parse(String text, String name) {
    if (text.strip().matches("(?i)0+ ?(m|min|h)?")) {
      return Duration.ZERO;
    }
    InvalidInputException unclear =
        new InvalidInputException(
            name,
            InputError.quote(text)
                + " is not a length with its unit; write it like 4h, 210m or 3h30m");
    if (text.strip().matches("[\\d.]+")) {
      throw unclear;
    }
    try {
      return Durations.parse(text, name);
    } catch (InvalidInputException e) {
      throw unclear;
    }
  }
}
