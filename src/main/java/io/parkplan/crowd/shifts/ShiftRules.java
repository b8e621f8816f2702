package io.parkplan.crowd.shifts;

import io.parkplan.model.InvalidInputException;
import java.time.Duration;
import java.util.Locale;

/**
 * What a shift may be. Shifts lie on quarter-hours, so {@code longest} and {@code mealAfter} are
 * rounded down to one, and the other lengths up.
 *
 * <pre>{@code
 * ShiftRules.DEFAULT.withLengths(Duration.ofHours(5), Duration.ofHours(9)).withMeal(Duration.ofMinutes(30), Duration.ofHours(6))
 * }</pre>
 *
 * @param shortest from start to end, with any meal
 * @param longest the same
 * @param meal an unpaid break, during which the person covers nothing; zero for none
 * @param mealAfter a longer shift has a meal, and nobody works longer than this before or after it
 * @param setup how long before an attraction starts to run its first crew is needed
 * @param shutdown how long after it stops its last crew is needed
 */
public record ShiftRules(
    Duration shortest,
    Duration longest,
    Duration meal,
    Duration mealAfter,
    Duration setup,
    Duration shutdown) {
  /** Unbroken shifts of four to eight hours. */
  public static final ShiftRules DEFAULT =
      new ShiftRules(
          Duration.ofHours(4),
          Duration.ofHours(8),
          Duration.ZERO,
          Duration.ofHours(6),
          Duration.ZERO,
          Duration.ZERO);

  private static final long QUARTER_SECONDS = 15 * 60;

  /**
   * Checks the lengths.
   *
   * @throws InvalidInputException if one is out of range, or no shift can keep them
   */
  public ShiftRules {
    check("shortest", shortest, 1);
    check("longest", longest, 15);
    check("meal", meal, 0);
    check("meal-after", mealAfter, 15);
    check("setup", setup, 0);
    check("shutdown", shutdown, 0);
    if (quartersUp(shortest) > quartersDown(longest)) {
      throw new InvalidInputException(
          "shortest",
          "no whole number of quarter-hours lies from "
              + spell(shortest)
              + " up to the longest, "
              + spell(longest)
              + "; lower the one or raise the other");
    }
  }

  private static void check(String name, Duration length, int leastMinutes) {
    if (length.compareTo(Duration.ofMinutes(leastMinutes)) < 0
        || length.compareTo(Duration.ofDays(1)) > 0) {
      throw new InvalidInputException(
          name, spell(length) + " is out of range; give " + leastMinutes + "m to 24h");
    }
  }

  static String spell(Duration length) {
    return length.toString().substring(2).toLowerCase(Locale.ROOT);
  }

  static int quartersUp(Duration length) {
    return (int) ((length.toSeconds() + QUARTER_SECONDS - 1) / QUARTER_SECONDS);
  }

  static int quartersDown(Duration length) {
    return (int) (length.toSeconds() / QUARTER_SECONDS);
  }

  public ShiftRules withLengths(Duration least, Duration most) {
    return new ShiftRules(least, most, meal, mealAfter, setup, shutdown);
  }

  /** Gives a meal to each shift that is longer than {@code after}. */
  public ShiftRules withMeal(Duration length, Duration after) {
    return new ShiftRules(shortest, longest, length, after, setup, shutdown);
  }

  /** Adds the time that it takes to open an attraction and to close it. */
  public ShiftRules withSetupAndShutdown(Duration before, Duration after) {
    return new ShiftRules(shortest, longest, meal, mealAfter, before, after);
  }
}
