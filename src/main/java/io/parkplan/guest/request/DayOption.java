package io.parkplan.guest.request;

import java.util.Locale;

/** What can be asked for. Each is a flag of the commands and a query parameter of the API. */
public enum DayOption {
  PRESET("NAME", "first-visit, thrill-seeker or small-children."),
  ARRIVE("TIME", "Default: when the park opens."),
  LEAVE("TIME", "Be at the exit by then."),
  DATE("YYYY-MM-DD", "The day, for calendars."),
  SIZE("N", "How many guests. Default: 1."),
  HEIGHT("CM", "Of the shortest guest."),
  PACE("FACTOR", "0.8 walks a fifth slower."),
  PASS_BUDGET("MONEY", "For all paid passes."),
  SINGLE_RIDER("yes|no", "Use single-rider lines where they are quicker. Alone: yes."),
  MARGIN(
      "SHARE",
      "For a plan that is printed and followed: the share of days on which it should hold, or none. Alone: 95%."),
  SIGN_FACTOR("FACTOR", "The real wait for each posted minute, such as 0.72. Default: 1."),
  LUNCH(
      "WHEN",
      "When it starts, how long and where, or none. Alone: 11:30-13:30. Such as 12:30, or 11:30-13:30/60@cafe. Default length: 45 minutes."),
  REST("WHEN", "Like lunch. Alone: 14:30-16:00, for 30 minutes."),
  DINNER("WHEN", "Like lunch. Alone: 17:30-19:30."),
  MUST_DO("NAMES", "Attractions to be visited: ids, names or telling words, with commas between."),
  SKIP("NAMES", "Attractions to leave out."),
  TIMES("NAME=N", "Allow up to N visits."),
  BOOKED("NAME@FROM-TO", "A fast-lane booking that the party holds, such as coaster@15:00-16:00."),
  CROWD("LEVEL", "Scales the queues: a factor such as 1.3, or quiet, normal, busy or packed."),
  CLOSED("NAMES", "Attractions that have shut."),
  POSTED(
      "NAME=MINUTES", "What signs show when the party sets off, such as coaster=45,train=closed."),
  DONE("N|STOPS", "How many of the saved plan's stops are made, or the stops themselves."),
  NOW("TIME", "Plan the rest from this time."),
  START_AT("NAME", "Where the party stands. Default: where its last stop ended."),
  REOPENED("NAMES", "Attractions that the saved plan had as closed, and that run again.");

  private final String valueLabel;
  private final String description;

  DayOption(String valueLabel, String description) {
    this.valueLabel = valueLabel;
    this.description = description;
  }

  /** Its name without dashes in front, such as {@code must-do}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What help texts call its value. */
  public String valueLabel() {
    return valueLabel;
  }

  public String description() {
    return description;
  }

  /** Whether it may be given several times. */
  public boolean isRepeatable() {
    return switch (this) {
      case MUST_DO, SKIP, TIMES, BOOKED, CLOSED, POSTED, REOPENED -> true;
      default -> false;
    };
  }

  /** Whether its value may be empty, which stands for the usual one. */
  public boolean mayStandAlone() {
    return switch (this) {
      case LUNCH, REST, DINNER, SINGLE_RIDER, MARGIN -> true;
      default -> false;
    };
  }
}
