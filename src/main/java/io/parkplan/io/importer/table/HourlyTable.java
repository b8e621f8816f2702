package io.parkplan.io.importer.table;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.input.ImportWarnings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads waits by hour whose times run down a column: a row for each ride and hour, or each hour.
 */
final class HourlyTable {
  private final Header header;
  private final List<Integer> rideColumns;
  private final ImportWarnings warnings;
  private final Function<Row, Identity> identities;
  private final Map<Identity, WaitSlots> profiles = new LinkedHashMap<>();

  private HourlyTable(Header header, ImportWarnings warnings) {
    this.warnings = warnings;
    this.header = header;
    identities = header.identities();
    rideColumns =
        header.namesRides()
            ? List.of()
            : header.unused().stream()
                .filter(column -> !Cells.isSummary(header.title(column)))
                .toList();
  }

  static boolean fits(Header header, List<Row> rows) {
    if (!header.has(ColumnRole.TIME) || (header.namesRides() && !header.has(ColumnRole.WAIT))) {
      return false;
    }
    // In a table of attractions, "time" may be the duration; there each ride has one row.
    List<Row> data = rows.stream().filter(header::heads).toList();
    return !header.namesRides()
        || data.stream().map(header.identities()).distinct().count() < data.size();
  }

  static List<RideFacts> read(Table table, Header header, List<Row> rows, ParkFacts findings) {
    HourlyTable hourly = new HourlyTable(header, findings.warnings);
    RowReader.readAll(table, header, rows, hourly::readRow);
    WaitSlots.span(hourly.profiles.values()).ifPresent(span -> findings.coveredHours = span);
    List<RideFacts> rides = new ArrayList<>();
    hourly.profiles.forEach(
        (identity, profile) -> {
          RideFacts ride = new RideFacts(identity);
          profile.applyTo(ride);
          rides.add(ride);
        });
    ColumnUses uses =
        new ColumnUses(table, header)
            .useNamesAndSlots()
            .use(Stream.of(ColumnRole.TIME, ColumnRole.WAIT));
    hourly.rideColumns.forEach(column -> uses.use(column, "a ride's waits", "minutes"));
    findings.explain(
        table.name(), "a table of waits by hour", uses.report(findings.warnings), rides);
    return rides;
  }

  private void readRow(RowReader row) {
    if (Cells.isSummary(row.text(ColumnRole.TIME))
        || Cells.isSummary(identities.apply(row.row()).label())) {
      warnings.add("skipped rows of sums or averages", row.table().place(row.row()));
      return;
    }
    if (row.rejectIfTooLong() || row.row().filled() == 1) {
      return;
    }
    row.read(ColumnRole.TIME, "an hour or a time of day", TimeLabels::parse)
        .ifPresent(
            slot -> {
              if (header.namesRides()) {
                add(row, identities.apply(row.row()), slot, header.column(ColumnRole.WAIT));
              } else {
                rideColumns.forEach(
                    column -> add(row, Identity.titled(header.title(column)), slot, column));
              }
            });
  }

  private void add(RowReader row, Identity ride, WaitSlots.Slot slot, int column) {
    if (ride.label().isEmpty()) {
      row.reject("names no ride; fill in its name or id");
      return;
    }
    WaitSlots profile = profiles.computeIfAbsent(ride, unused -> new WaitSlots());
    ParkFacts.checkRoom(profiles.size() - 1);
    if (profile.has(slot)) {
      row.reject(
          "is a second wait for \""
              + ride.label()
              + "\" at "
              + row.text(ColumnRole.TIME)
              + "; keep one, or read a log of many days with import history");
    }
    row.waitIn(column, 1).ifPresent(wait -> profile.add(slot, wait));
  }
}
