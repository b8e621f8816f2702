package io.parkplan.io.importer;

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
  private final Map<Identity, DayProfile> profiles = new LinkedHashMap<>();

  private HourlyTable(Header header) {
    this.header = header;
    identities = header.identities();
  }

  static boolean fits(Header header, List<Row> rows) {
    if (!header.has(Role.TIME) || (header.namesRides() && !header.has(Role.WAIT))) {
      return false;
    }
    // In a table of attractions, "time" may be the duration; there each ride has one row.
    List<Row> data = rows.stream().filter(header::heads).toList();
    return !header.namesRides()
        || data.stream().map(header.identities()).distinct().count() < data.size();
  }

  static List<RideFacts> read(Table table, Header header, List<Row> rows, Findings findings) {
    HourlyTable hourly = new HourlyTable(header);
    TableRow.readAll(table, header, rows, hourly::readRow);
    DayProfile.span(hourly.profiles.values()).ifPresent(span -> findings.coveredHours = span);
    List<RideFacts> rides = new ArrayList<>();
    hourly.profiles.forEach(
        (identity, profile) -> {
          RideFacts ride = new RideFacts(identity);
          profile.applyTo(ride);
          rides.add(ride);
        });
    return rides;
  }

  private void readRow(TableRow row) {
    if (row.rejectIfTooLong() || row.row().filled() == 1) {
      return;
    }
    row.read(Role.TIME, "an hour or a time of day", Slots::parse)
        .ifPresent(
            slot -> {
              if (header.namesRides()) {
                add(row, identities.apply(row.row()), slot, header.column(Role.WAIT));
              } else {
                header
                    .unused()
                    .forEach(
                        column -> add(row, Identity.titled(header.title(column)), slot, column));
              }
            });
  }

  private void add(TableRow row, Identity ride, DayProfile.Slot slot, int column) {
    if (ride.label().isEmpty()) {
      row.reject("names no ride; fill in its name or id");
      return;
    }
    DayProfile profile = profiles.computeIfAbsent(ride, unused -> new DayProfile());
    Findings.checkRoom(profiles.size() - 1);
    if (profile.has(slot)) {
      row.reject(
          "is a second wait for \""
              + ride.label()
              + "\" at "
              + row.text(Role.TIME)
              + "; keep one, or read a log of many days with import history");
    }
    row.waitIn(column, 1).ifPresent(wait -> profile.add(slot, wait));
  }
}
