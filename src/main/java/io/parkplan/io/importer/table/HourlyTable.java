package io.parkplan.io.importer.table;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.WaitSlots;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Reads waits by hour whose times run down a column: a row for each ride and hour, or each hour.
 */
final class HourlyTable {
  private final Header header;
  private final Function<Row, Identity> identities;
  private final Map<Identity, WaitSlots> profiles = new LinkedHashMap<>();

  private HourlyTable(Header header) {
    this.header = header;
    identities = header.identities();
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
    HourlyTable hourly = new HourlyTable(header);
    RowReader.readAll(table, header, rows, hourly::readRow);
    WaitSlots.span(hourly.profiles.values()).ifPresent(span -> findings.coveredHours = span);
    List<RideFacts> rides = new ArrayList<>();
    hourly.profiles.forEach(
        (identity, profile) -> {
          RideFacts ride = new RideFacts(identity);
          profile.applyTo(ride);
          rides.add(ride);
        });
    return rides;
  }

  private void readRow(RowReader row) {
    if (row.rejectIfTooLong() || row.row().filled() == 1) {
      return;
    }
    row.read(ColumnRole.TIME, "an hour or a time of day", TimeLabels::parse)
        .ifPresent(
            slot -> {
              if (header.namesRides()) {
                add(row, identities.apply(row.row()), slot, header.column(ColumnRole.WAIT));
              } else {
                header
                    .unused()
                    .forEach(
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
