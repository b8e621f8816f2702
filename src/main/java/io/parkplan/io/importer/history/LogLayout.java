package io.parkplan.io.importer.history;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Reading;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.importer.input.Timestamp;
import io.parkplan.io.importer.table.Cells;
import io.parkplan.io.importer.table.ColumnRole;
import io.parkplan.io.importer.table.ColumnUses;
import io.parkplan.io.importer.table.Header;
import io.parkplan.io.importer.table.Row;
import io.parkplan.io.importer.table.Table;
import io.parkplan.io.importer.table.TimeLabels;
import io.parkplan.lookup.Names;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
          "(week)?day(ofweek|name)?|dow|week|month|year|minute|(is)?(holiday|weekend)|weather|temp(erature)?[cf]?|rain|notes?|remarks?|comments?|index|unnamed\\d*|total|min|max|count|n|std|sd|p\\d\\d|crowd(level)?|timezone|sactmin|曜日|天気");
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

  /**
   * A column of moments that was passed over for a date and a time, because they disagree; or -1.
   */
  private final int rivalColumn;

  private LogLayout(Header header, List<Row> data) {
    this.header = header;
    int date = header.column(ColumnRole.DATE);
    int time = header.column(ColumnRole.TIME);
    // A title does not tell a date from a date with a time; the cells do.
    int full =
        Stream.concat(
                Stream.of(ColumnRole.TIMESTAMP, ColumnRole.TIME, ColumnRole.DATE)
                    .map(header::column),
                IntStream.range(0, header.has(ColumnRole.TIME) ? 0 : header.row().cells().size())
                    .boxed())
            .filter(column -> header.mostly(column, Cells::isMoment))
            .findFirst()
            .orElse(-1);
    boolean byHour = isByHour();
    boolean split = date >= 0 && time >= 0 && !header.mostly(time, Cells::isMoment);
    boolean rivals = split && full >= 0 && full != date && yieldsTo(data, full, date, time);
    rivalColumn = rivals ? full : -1;
    if (byHour || (split && (full < 0 || full == date || rivals))) {
      dateColumn = date;
      timeColumn = byHour ? -1 : time;
    } else if (full < 0 && (time >= 0 || header.has(ColumnRole.TIMESTAMP))) {
      dateColumn = date;
      timeColumn = time >= 0 ? time : header.column(ColumnRole.TIMESTAMP);
    } else {
      dateColumn = full;
      timeColumn = -1;
    }
    rideColumns = byHour ? List.of() : columnsOfRides();
  }

  /** Whether a column of moments is to be passed over for a date and a time. */
  private boolean yieldsTo(List<Row> data, int full, int date, int time) {
    return !header.isChosen(ColumnRole.TIMESTAMP)
        && (header.isChosen(ColumnRole.TIME)
            || header.title(full).toLowerCase(Locale.ROOT).contains("update")
            || !agree(data, full, date, time));
  }

  private List<Integer> columnsOfRides() {
    // Beside a column for each ride, one headed "Average" is theirs and not the log's waits.
    boolean hasWaits =
        header.has(ColumnRole.WAIT)
            && (header.isChosen(ColumnRole.WAIT)
                || header.has(ColumnRole.ID)
                || !Cells.isSummary(header.title(ColumnRole.WAIT)));
    return hasWaits || header.has(ColumnRole.NAME)
        ? List.of()
        : header.unused().stream()
            .filter(
                column ->
                    !header.mostly(column, LogLayout::isRemark)
                        && !Cells.isSummary(header.title(column)))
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

  /**
   * Whether a column of moments keeps step with a date and a time, as it does if only its zone
   * differs.
   */
  private static boolean agree(List<Row> data, int full, int date, int time) {
    LongSummaryStatistics minutes =
        data.stream()
            .flatMap(
                row ->
                    Timestamp.parse(row.cell(full), false)
                        .flatMap(
                            moment ->
                                at(row.cell(date), row.cell(time), false)
                                    .map(
                                        other ->
                                            Duration.between(other.local(), moment.local())
                                                .toMinutes()))
                        .stream())
            .mapToLong(each -> each)
            .summaryStatistics();
    return minutes.getCount() == 0
        || (minutes.getMax() - minutes.getMin() <= 60 && Math.abs(minutes.getAverage()) <= 14 * 60);
  }

  /** What was made of each column. */
  List<Reading.Column> report(Table table, ImportWarnings warnings) {
    ColumnUses uses =
        new ColumnUses(table, header)
            .useNamesAndSlots()
            .use(Stream.of(header.has(ColumnRole.STATUS) ? ColumnRole.STATUS : ColumnRole.CLOSED))
            .use(Stream.of(ColumnRole.WAIT).filter(role -> rideColumns.isEmpty()))
            .use(dateColumn, timeColumn < 0 && !isByHour() ? "timestamp" : "date", "")
            .use(timeColumn, "time", "");
    rideColumns.forEach(column -> uses.use(column, "a ride's waits", "minutes"));
    if (rivalColumn >= 0 && !header.isChosen(ColumnRole.TIME)) {
      warnings.add(
          "took the times from "
              + InputError.quote(header.title(dateColumn))
              + " and "
              + InputError.quote(header.title(timeColumn))
              + ", not from "
              + InputError.quote(header.title(rivalColumn))
              + " (choose that with --column timestamp="
              + header.title(rivalColumn)
              + ")");
    }
    return uses.report(warnings);
  }

  private static boolean isRemark(String cell) {
    return !Cells.isMissing(cell) && Cells.waitMinutes(cell, 1).isEmpty();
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
    return isByHour()
        ? day(row.cell(dateColumn), dayFirst).map(day -> new Timestamp(day.atStartOfDay(), null))
        : at(
            hasDates() ? row.cell(dateColumn) : NO_DATE.toString(), row.cell(timeColumn), dayFirst);
  }

  private static Optional<LocalDate> day(String cell, boolean dayFirst) {
    return Timestamp.date(cell, dayFirst)
        .or(() -> Timestamp.parse(cell, dayFirst).map(stamp -> stamp.local().toLocalDate()));
  }

  private static Optional<Timestamp> at(String date, String time, boolean dayFirst) {
    return day(date, dayFirst)
        .flatMap(
            day ->
                Timestamp.parse(day + " " + time, false)
                    .or(
                        () ->
                            TimeLabels.parse(time)
                                .map(
                                    slot ->
                                        new Timestamp(
                                            day.atTime(new ParkTime(slot.at()).toLocalTime()),
                                            null))));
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
