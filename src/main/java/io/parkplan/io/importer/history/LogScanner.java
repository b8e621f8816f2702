package io.parkplan.io.importer.history;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.Zones;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Reading;
import io.parkplan.io.importer.table.Cells;
import io.parkplan.io.importer.table.ColumnRole;
import io.parkplan.io.importer.table.Header;
import io.parkplan.io.importer.table.Row;
import io.parkplan.io.importer.table.Table;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.waits.Posting;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Streams the postings of one log, holding no row longer than it takes to read it. */
final class LogScanner {
  private static final int MOST_LINES_NAMED = 5;
  private static final int MOST_CACHED = 10_000;

  /** Gives the receiver of a ride's postings. */
  interface Receivers {
    Consumer<Posting> of(String park, Identity ride);
  }

  /** How the log's times become the park's; see {@link Timestamp#in}. */
  record Clock(boolean dayFirst, @Nullable ZoneId parkZone, @Nullable ZoneId logZone) {}

  private final Table table;
  private final LogLayout layout;
  private final Header header;
  private final Clock clock;
  private final DayFilter filter;
  private final boolean zeroIsOpen;
  private final Function<Row, Consumer<Posting>> rideOfRow;
  private final List<Consumer<Posting>> ridesByColumn;
  private final Function<String, Optional<Double>> waitParser;
  private final Map<String, Optional<Double>> waits = new HashMap<>();
  private final Map<String, Optional<Boolean>> statuses = new HashMap<>();
  private final List<String> samples = new ArrayList<>();
  private final List<String> badLines = new ArrayList<>();
  private String lastWhen = "";
  private Optional<LocalDateTime> lastTime = Optional.empty();
  private Optional<Boolean> running = Optional.empty();
  private long badRows;
  private long zeros;
  private long summaries;
  private long postings;
  private LocalDate firstDay = LocalDate.MAX;
  private LocalDate lastDay = LocalDate.MIN;

  LogScanner(
      Table table,
      LogLayout layout,
      LogSurvey survey,
      Clock clock,
      ImportOptions options,
      Receivers receivers) {
    this.table = table;
    this.layout = layout;
    this.clock = clock;
    header = layout.header;
    filter = DayFilter.of(options);
    zeroIsOpen =
        options
            .choice(ImportOption.ZERO, "open", "closed")
            .map("open"::equals)
            .orElse(survey.marksClosures());
    double minutesPerUnit = Cells.minutesPerUnit(header.title(ColumnRole.WAIT));
    waitParser = cell -> Cells.waitMinutes(cell, minutesPerUnit);
    ridesByColumn =
        layout.rideColumns.stream()
            .map(column -> Identity.titled(header.title(column)))
            .map(ride -> sampled(ride, receivers.of("", ride)))
            .toList();
    Identity unnamed =
        options
            .text(ImportOption.RIDE)
            .map(Identity::titled)
            .orElseGet(() -> LogLayout.namedAfter(table.name()));
    boolean useIds = survey.idsNameRides();
    Function<Row, Identity> identities = header.identities();
    Map<List<String>, Consumer<Posting>> known = new HashMap<>();
    rideOfRow =
        row ->
            known.computeIfAbsent(
                List.of(
                    header.cell(row, ColumnRole.PARK),
                    useIds ? header.id(row) : "",
                    header.cell(row, ColumnRole.NAME)),
                key -> {
                  Identity written = identities.apply(row);
                  Identity ride = new Identity(key.get(1), written.names(), written.externalIds());
                  if (Cells.isSummary(ride.label())) {
                    return posting -> summaries++;
                  }
                  if (!ride.label().isEmpty()) {
                    return sampled(ride, receivers.of(key.get(0), ride));
                  }
                  return useIds || header.has(ColumnRole.NAME)
                      ? posting -> badRows++
                      : sampled(unnamed, receivers.of(key.get(0), unnamed));
                });
  }

  /** Reads the log, and returns the number of postings that passed the filters. */
  long scan(ImportWarnings warnings) {
    table.scan(
        row -> {
          if (header.heads(row)) {
            readRow(row);
          }
          return true;
        });
    if (firstDay.isAfter(lastDay)) {
      throw new InvalidInputException(
          table.name(),
          "has no row with a readable time"
              + (badLines.isEmpty() ? "" : ", as on " + badLines.get(0))
              + "; write times like 2025-08-21 09:15");
    }
    if (badRows > 0) {
      warnings.add(
          "skipped "
              + badRows
              + " unreadable rows or cells of "
              + table.name()
              + (badLines.isEmpty() ? "" : ", such as " + String.join("; ", badLines)));
    }
    if (summaries > 0) {
      warnings.add("skipped rows of sums or averages", table.name());
    }
    if (zeros > 0) {
      warnings.add(
          zeroIsOpen
              ? "read a wait of 0 as a walk-on (set --zero closed if it means closed)"
              : "read a wait of 0 as closed (set --zero open if it means a walk-on)");
    }
    return postings;
  }

  private Consumer<Posting> sampled(Identity ride, Consumer<Posting> receiver) {
    return posting -> {
      if (samples.size() < Reading.SAMPLES) {
        samples.add(
            ride.label()
                + ", "
                + (layout.hasDates() ? posting.day() + " " : "")
                + new ParkTime(posting.minute()).toShortString()
                + ": "
                + (posting.isOpen() ? Numbers.text(posting.waitMinutes()) + " min" : "closed"));
      }
      receiver.accept(posting);
    };
  }

  /** The first postings, in words. */
  List<String> samples() {
    return samples;
  }

  /** The days that the log covers, before the filters. */
  String span() {
    return firstDay + " to " + lastDay;
  }

  private void readRow(Row row) {
    String when = layout.when(row);
    if (!when.equals(lastWhen)) {
      lastWhen = when;
      lastTime =
          layout
              .stamp(row, clock.dayFirst())
              .map(
                  stamp ->
                      layout.isByHour()
                          ? stamp.local()
                          : stamp.in(clock.parkZone(), clock.logZone()));
    }
    int width = header.row().cells().size();
    if (lastTime.isEmpty() || !row.cell(width).isEmpty()) {
      noteBad(row, lastTime.isEmpty() ? when : row.cell(width));
      return;
    }
    LocalDateTime time = lastTime.get();
    LocalDate day = layout.isByHour() ? time.toLocalDate() : Zones.parkDay(time);
    firstDay = day.isBefore(firstDay) ? day : firstDay;
    lastDay = day.isAfter(lastDay) ? day : lastDay;
    if (!filter.keeps(day)) {
      return;
    }
    double minute = ParkTime.minutesOf(time.toLocalTime());
    running = status(row);
    if (layout.isByHour()) {
      header
          .slots()
          .forEach((column, slot) -> post(rideOfRow.apply(row), day, slot.at(), row, column));
    } else if (ridesByColumn.isEmpty()) {
      post(rideOfRow.apply(row), day, minute, row, header.column(ColumnRole.WAIT));
    } else {
      for (int i = 0; i < ridesByColumn.size(); i++) {
        post(ridesByColumn.get(i), day, minute, row, layout.rideColumns.get(i));
      }
    }
  }

  private void post(Consumer<Posting> ride, LocalDate day, double minute, Row row, int column) {
    String cell = row.cell(column);

    Optional<Double> wait =
        running.orElse(true) ? cached(waits, cell, waitParser) : Optional.of(Double.NaN);
    if (wait.isEmpty()) {
      if (!Cells.isMissing(cell)) {
        noteBad(row, cell);
        return;
      }
      // A gap in a grid is a sign that showed nothing; in a list it is a row about something else.
      if (column == header.column(ColumnRole.WAIT)) {
        return;
      }
    }
    double minutes = wait.orElse(Double.NaN);
    if (minutes == 0 && running.isEmpty()) {
      zeros++;
      minutes = zeroIsOpen ? 0 : Double.NaN;
    }
    postings++;
    ride.accept(new Posting(day, minute, minutes));
  }

  private Optional<Boolean> status(Row row) {
    if (header.has(ColumnRole.STATUS)) {
      return cached(statuses, header.cell(row, ColumnRole.STATUS), Cells::isRunning);
    }
    return header.has(ColumnRole.CLOSED)
        ? Cells.yesOrNo(header.cell(row, ColumnRole.CLOSED)).map(closed -> !closed)
        : Optional.empty();
  }

  /** A log has few distinct waits and statuses, so each is parsed once. */
  private static <T> T cached(Map<String, T> cache, String cell, Function<String, T> parser) {
    if (cache.size() > MOST_CACHED) {
      cache.clear();
    }
    return cache.computeIfAbsent(cell, parser);
  }

  private void noteBad(Row row, String value) {
    if (badRows++ < MOST_LINES_NAMED) {
      badLines.add(
          "line "
              + row.line()
              + " (\""
              + value.substring(0, Math.min(40, value.length())).strip()
              + "\")");
    }
  }
}
