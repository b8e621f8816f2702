package io.parkplan.io.importer.input;

import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import java.util.Locale;

/** The settings of an import, defined once for the command line and the service. */
@Internal
public enum ImportOption {
  NAME(Scope.PARKS, "TEXT", "The park's name."),
  TIME_ZONE(Scope.PARKS, "ZONE", "The park's time zone, such as Asia/Tokyo."),
  CURRENCY(Scope.PARKS, "CODE", "The currency of pass prices, such as JPY."),
  OPENS(Scope.PARKS, "TIME", "When the park opens. Default: from the source, or 09:00."),
  CLOSES(Scope.PARKS, "TIME", "When the park closes. Default: from the source, or 21:00."),
  ENTRANCE(Scope.PARKS, "WHERE", "LAT,LON or X,Y, or a place or ride. Default: amid the rides."),
  SPEED(Scope.PARKS, "N", "Walking speed in metres a minute. Default: 70."),
  DETOUR(Scope.PARKS, "N", "Length of a path over the straight line. Default: 1.5."),
  DISTANCE(Scope.PARKS, "METRES", "Every walk's length if no position is known. Default: 400."),
  MINUTES(Scope.PARKS, "N", "Duration where none is known. Default: 5, and 20 for a show."),
  SATISFACTION(Scope.PARKS, "N", "Satisfaction where none is known. Default: 0.5."),
  WAIT(Scope.PARKS, "MINUTES", "Wait where none is known. Default: 15."),
  PASS_WAIT(Scope.PARKS, "MINUTES", "Wait with a pass where none is known. Default: 10."),
  CREDIT(Scope.PARKS, "TEXT", "A credit to add, which may end with a URL. Repeatable."),
  MATCH(Scope.PARKS, "NAME=ID", "Give a name in the source to this attraction. Repeatable."),
  ADD_NEW(Scope.PARKS, "", "With --into, add the rides that match nothing."),
  OVERWRITE(Scope.PARKS, "", "With --into, replace values that you have edited."),
  DATE(Scope.THEMEPARKS, "DATE", "The day to take from the schedule. Default: the feed's day."),
  FEED_ID(Scope.FEEDS, "ID", "The park's id at the feed, by which the guide refreshes its signs."),
  PARK(Scope.SEVERAL, "NAME", "The park, or the prefix of its codes, in a file of several."),
  COLUMN(Scope.TABLES, "ROLE=HEADER", "Say what a column holds, as in wait=p90. Repeatable."),
  SHEET(Scope.TABLES, "NAME", "Read only this sheet of a workbook. Repeatable."),
  ENCODING(
      Scope.TABLES, "NAME", "The encoding of a CSV file, such as windows-1251. Default: detected."),
  RIDE(Scope.HISTORY, "NAME", "The ride of a log that names none. Default: the file's name."),
  FROM(Scope.HISTORY, "DATE", "The first park day to use."),
  TO(Scope.HISTORY, "DATE", "The last park day to use."),
  WEEKDAYS(Scope.HISTORY, "DAYS", "The days to use: mon-fri, sat,sun, weekdays or weekends."),
  PERCENTILE(Scope.HISTORY, "N", "From 0 to 100; higher is a busier day. Default: 50."),
  STEP(Scope.HISTORY, "MINUTES", "The time between a curve's points. Default: 30."),
  LOG_ZONE(Scope.HISTORY, "ZONE", "The zone of times that state none, such as UTC."),
  DATE_ORDER(Scope.HISTORY, "mdy|dmy", "How to read 01/02/2025, if the log does not show it."),
  ZERO(Scope.HISTORY, "open|closed", "What a wait of 0 means in a log that has no status.");

  private enum Scope {
    PARKS,
    SEVERAL,
    TABLES,
    FEEDS,
    THEMEPARKS,
    HISTORY
  }

  private final Scope scope;
  private final String valueLabel;
  private final String description;

  ImportOption(Scope scope, String valueLabel, String description) {
    this.scope = scope;
    this.valueLabel = valueLabel;
    this.description = description;
  }

  /** Its name without dashes, such as {@code time-zone}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What its value is called in help; empty for a switch. */
  public String valueLabel() {
    return valueLabel;
  }

  public String description() {
    return description;
  }

  /** Whether every value counts, and not only the last. */
  public boolean isRepeatable() {
    return this == CREDIT || this == MATCH || this == COLUMN || this == SHEET;
  }

  /** Whether it says how a log is read or fitted, as against what goes into the park. */
  public boolean concernsLogs() {
    return (scope != Scope.PARKS && appliesTo(ImportFormat.HISTORY))
        || this == MATCH
        || this == TIME_ZONE;
  }

  public boolean appliesTo(ImportFormat format) {
    return switch (scope) {
      case PARKS -> !format.isBenchmark();
      case SEVERAL -> !format.isBenchmark() && format != ImportFormat.QUEUE_TIMES;
      case TABLES -> format == ImportFormat.CSV || format == ImportFormat.HISTORY;
      case FEEDS -> format.isFeed();
      case THEMEPARKS -> format == ImportFormat.THEMEPARKS;
      case HISTORY -> format == ImportFormat.HISTORY;
    };
  }

  public InvalidInputException error(String message) {
    return new InvalidInputException(toString(), message);
  }

  /** As it is typed, such as {@code --time-zone}. */
  @Override
  public String toString() {
    return "--" + label();
  }
}
