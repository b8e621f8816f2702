package io.parkplan.io.importer.history;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.input.Timestamp;
import io.parkplan.io.importer.table.Cells;
import io.parkplan.io.importer.table.ColumnRole;
import io.parkplan.io.importer.table.Row;
import io.parkplan.io.importer.table.Table;
import io.parkplan.lookup.Names;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A look at the start of a log, to settle what one row cannot show. */
final class LogSurvey {
  private static final int ROWS = 20_000;
  private static final int MINUTES_A_DAY = 24 * 60;

  /** The middle of a usual park day. */
  private static final int MID_AFTERNOON = 15 * 60;

  private static final Pattern SHORT_DATE = Pattern.compile("(\\d{1,2})[-/](\\d{1,2})[-/]\\d\\d");

  private final LogLayout layout;
  private final List<Integer> waitColumns;
  private final Set<String> ids = new HashSet<>();
  private final Set<String> names = new HashSet<>();
  private int rows;
  private boolean shortDates;
  private @Nullable Boolean dayFirst;
  private boolean marksClosures;
  private boolean inUtc;
  private boolean statesOffsets;
  private String park = "";
  private double sine;
  private double cosine;

  /** It reads further only while the order of day and month is still open. */
  LogSurvey(Table table, LogLayout layout) {
    this.layout = layout;
    waitColumns = layout.waitColumns();
    table.scan(
        row -> {
          if (layout.header.heads(row)) {
            noteDateOrder(layout.when(row));
            if (rows < ROWS) {
              note(row);
            }
          }
          return rows < ROWS || isDateOrderOpen();
        });
  }

  private void noteDateOrder(String when) {
    Matcher date = SHORT_DATE.matcher(when);
    if (dayFirst == null && date.lookingAt()) {
      shortDates = true;
      boolean firstIsDay = Integer.parseInt(date.group(1)) > 12;
      if (firstIsDay != Integer.parseInt(date.group(2)) > 12) {
        dayFirst = firstIsDay;
      }
    }
  }

  private void note(Row row) {
    rows++;
    Optional<Timestamp> stamp = layout.stamp(row, isDayFirst());
    if (stamp.isEmpty()) {
      return;
    }
    ids.add(layout.header.id(row));
    names.add(layout.header.cell(row, ColumnRole.NAME));
    park = park.isEmpty() ? layout.header.cell(row, ColumnRole.PARK) : park;
    inUtc |= ZoneOffset.UTC.equals(stamp.get().offset());
    statesOffsets |= stamp.get().offset() != null;
    boolean queued = false;
    for (int column : waitColumns) {
      String cell = row.cell(column);
      double wait = Cells.waitMinutes(cell, 1).orElse(0.0);
      marksClosures |= Double.isNaN(wait) || (cell.isEmpty() && waitColumns.size() > 1);
      queued |= wait > 0;
    }
    if (queued) {
      double angle =
          2 * Math.PI * stamp.get().local().toLocalTime().toSecondOfDay() / (60.0 * MINUTES_A_DAY);
      sine += Math.sin(angle);
      cosine += Math.cos(angle);
    }
  }

  boolean isDateOrderOpen() {
    return shortDates && dayFirst == null;
  }

  boolean isDayFirst() {
    return Boolean.TRUE.equals(dayFirst);
  }

  /** Whether the log has a way other than 0 to say "closed". */
  boolean marksClosures() {
    return marksClosures;
  }

  boolean statesOffsets() {
    return statesOffsets;
  }

  boolean inUtc() {
    return inUtc;
  }

  /** The first park that the log names, or nothing. */
  String park() {
    return park;
  }

  /** Whether the ids stand for rides, and do not merely number the rows. */
  boolean idsNameRides() {
    boolean rowNumbers =
        ids.size() > 2 * names.size()
            && ids.size() > 0.9 * rows
            && ids.stream().noneMatch(Identity::isWordy);
    return layout.header.has(ColumnRole.ID)
        && !(rowNumbers && Names.key(layout.header.title(ColumnRole.ID)).length() <= 2);
  }

  /** The offset from UTC that puts the middle of the queues in mid-afternoon. */
  ZoneOffset likeliestOffset() {
    double middle = Math.atan2(sine, cosine) / (2 * Math.PI) * MINUTES_A_DAY;
    return ZoneOffset.ofHours(
        Math.floorMod(Math.round((MID_AFTERNOON - middle) / 60) + 11, 24) - 11);
  }
}
