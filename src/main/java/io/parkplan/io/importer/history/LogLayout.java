package io.parkplan.io.importer.history;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.importer.input.Timestamp;
import io.parkplan.io.importer.table.Cells;
import io.parkplan.io.importer.table.ColumnRole;
import io.parkplan.io.importer.table.Header;
import io.parkplan.io.importer.table.Row;
import io.parkplan.io.importer.table.Table;
import io.parkplan.io.importer.table.TimeLabels;
import io.parkplan.lookup.Names;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a log keeps its times, rides and waits: long, wide by ride, or wide by hour. */
public final class LogLayout {
  /** The day of a log that has times but no dates. */
  static final LocalDate NO_DATE = LocalDate.EPOCH;

  private static final Pattern NOT_A_RIDE =
      Pattern.compile(
          "(week)?day(ofweek|name)?|dow|week|month|year|minute|(is)?(holiday|weekend)|weather|temp(erature)?[cf]?|rain|notes?|remarks?|comments?|index|unnamed\\d*|total|crowd(level)?|timezone|sactmin|曜日|天気");
  private static final Pattern FILE_NAME =
      Pattern.compile(
          "(?:([A-Za-z]{2}\\d{2,3})(?:[-_ ]+|$))?(.*?)(?:[-_ ]+(?:19|20)\\d\\d(?:[-_"
              + " ]?\\d\\d){0,2})*");
  private static final Pattern UTC = Pattern.compile("(?i)utc|gmt");

  final Header header;

  /** The columns of a wide log, one for each ride. */
  final List<Integer> rideColumns;

  private final int dateColumn;
  private final int timeColumn;

  private LogLayout(Header header, List<Row> data) {
    this.header = header;
    // A title does not tell a date from a date with a time; the cells do.
    int full =
        Stream.of(ColumnRole.TIMESTAMP, ColumnRole.TIME, ColumnRole.DATE)
            .map(header::column)
            .filter(column -> mostly(data, column, LogLayout::isStamp))
            .findFirst()
            .orElse(-1);
    boolean byHour = !header.slots().isEmpty() && header.has(ColumnRole.DATE);
    boolean split =
        header.has(ColumnRole.DATE)
            && header.has(ColumnRole.TIME)
            && full != header.column(ColumnRole.TIME);
    if (byHour
        || (split
            && (full < 0
                || full == header.column(ColumnRole.DATE)
                || header.title(full).toLowerCase(Locale.ROOT).contains("update")))) {
      dateColumn = header.column(ColumnRole.DATE);
      timeColumn = byHour ? -1 : header.column(ColumnRole.TIME);
    } else if (full < 0 && (header.has(ColumnRole.TIME) || header.has(ColumnRole.TIMESTAMP))) {
      dateColumn = header.column(ColumnRole.DATE);
      timeColumn =
          header.column(header.has(ColumnRole.TIME) ? ColumnRole.TIME : ColumnRole.TIMESTAMP);
    } else {
      dateColumn =
          full >= 0
              ? full
              : IntStream.range(0, header.row().cells().size())
                  .filter(column -> mostly(data, column, LogLayout::isStamp))
                  .findFirst()
                  .orElse(-1);
      timeColumn = -1;
    }
    rideColumns =
        byHour || header.has(ColumnRole.WAIT) || header.has(ColumnRole.NAME)
            ? List.of()
            : header.unused().stream()
                .filter(column -> !mostly(data, column, LogLayout::isRemark))
                .filter(
                    column ->
                        column != dateColumn
                            && !NOT_A_RIDE.matcher(Names.key(header.title(column))).matches())
                .toList();
  }

  /**
   * Finds the layout from the first rows.
   *
   * @throws InvalidInputException if they are not those of a log
   */
  public static LogLayout of(Table table, ImportOptions options) {
    List<Row> head = table.head(2 * Table.HEAD_ROWS);
    if (head.size() < 2) {
      throw new InvalidInputException(
          table.name(), "has no rows of data; give a log with a header, times and waits");
    }
    Header header = Header.find(head, options);
    LogLayout layout = new LogLayout(header, head.stream().filter(header::heads).toList());
    if (layout.dateColumn < 0 && layout.timeColumn < 0) {
      throw new InvalidInputException(
          table.name(),
          "has no column of times; "
              + header.describe()
              + "; name one with --column timestamp=HEADER, or read a table with import csv");
    }
    if (!header.has(ColumnRole.WAIT) && layout.rideColumns.isEmpty() && !layout.isByHour()) {
      throw new InvalidInputException(
          table.name(),
          "has no column of waits; " + header.describe() + "; name one with --column wait=HEADER");
    }
    return layout;
  }

  private static boolean isStamp(String cell) {
    return Timestamp.parse(cell, false).or(() -> Timestamp.parse(cell, true)).isPresent();
  }

  private static boolean isRemark(String cell) {
    return !Cells.isMissing(cell) && Cells.waitMinutes(cell, 1).isEmpty();
  }

  private static boolean mostly(List<Row> rows, int column, Predicate<String> test) {
    return 2 * rows.stream().filter(row -> test.test(row.cell(column))).count() > rows.size();
  }

  boolean isByHour() {
    return !header.slots().isEmpty() && header.has(ColumnRole.DATE);
  }

  public boolean hasDates() {
    return dateColumn >= 0;
  }

  /** Whether the header of the times says that they are UTC. */
  boolean saysUtc() {
    return UTC.matcher(header.title(dateColumn) + " " + header.title(timeColumn)).find();
  }

  /** The columns that hold waits. */
  List<Integer> waitColumns() {
    if (isByHour()) {
      return List.copyOf(header.slots().keySet());
    }
    return rideColumns.isEmpty() ? List.of(header.column(ColumnRole.WAIT)) : rideColumns;
  }

  /** The text of a row's date and time. */
  String when(Row row) {
    return timeColumn < 0
        ? row.cell(dateColumn)
        : row.cell(dateColumn) + " " + row.cell(timeColumn);
  }

  /** When the row was logged; in a log by hour, the midnight before. */
  Optional<Timestamp> stamp(Row row, boolean dayFirst) {
    if (timeColumn < 0 && !isByHour()) {
      return Timestamp.parse(row.cell(dateColumn), dayFirst);
    }
    String dateCell = row.cell(dateColumn);
    Optional<LocalDate> date =
        !hasDates()
            ? Optional.of(NO_DATE)
            : Timestamp.date(dateCell, dayFirst)
                .or(
                    () ->
                        Timestamp.parse(dateCell, dayFirst)
                            .map(stamp -> stamp.local().toLocalDate()));
    if (isByHour()) {
      return date.map(day -> new Timestamp(day.atStartOfDay(), null));
    }
    String time = row.cell(timeColumn);
    return date.flatMap(
        day ->
            Timestamp.parse(day + " " + time, false)
                .or(
                    () ->
                        TimeLabels.parse(time)
                            .map(
                                slot ->
                                    new Timestamp(
                                        day.atTime(new ParkTime(slot.at()).toLocalTime()), null))));
  }

  /** The ride of a log that names none, from a file name like AK86-flight-of-passage-2018-12. */
  static Identity namedAfter(String fileName) {
    String stem = Source.stem(fileName);
    Matcher parts = FILE_NAME.matcher(stem);
    if (!parts.matches() || parts.group(2).isEmpty()) {
      return Identity.titled(stem);
    }
    return new Identity(
        Objects.requireNonNullElse(parts.group(1), ""),
        List.of(parts.group(2).replaceAll("[-_]+", " ")),
        Map.of());
  }
}
