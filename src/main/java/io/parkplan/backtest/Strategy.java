package io.parkplan.backtest;

import io.parkplan.model.Internal;
import java.util.Locale;

/** The ways to spend a day that the back-test compares. */
@Internal
public enum Strategy {
  FIXED("a", "One fixed queue per ride"),
  HOURLY("b", "Hourly plan"),
  REPLANNED("c", "Re-planned after each ride"),
  GREEDY("d", "Best nearby short queue"),
  MARGIN("e", "Hourly plan with a margin"),
  HINDSIGHT("f", "Hindsight");

  private final String letter;
  private final String description;

  Strategy(String letter, String description) {
    this.letter = letter;
    this.description = description;
  }

  /** Its name in files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Its name in tables. */
  public String title() {
    return "(" + letter + ") " + description;
  }
}
