package io.parkplan.model;

/** The crew an attraction needs: a base, and one more for each share of its hourly guests. */
public record Staff(int base, double guestsPerHourEach, Extensions extensions) {
  /** The same, with no extensions. */
  public Staff(int base, double guestsPerHourEach) {
    this(base, guestsPerHourEach, Extensions.NONE);
  }
}
