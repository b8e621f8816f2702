package io.parkplan.crowd.shifts;

import io.parkplan.crowd.AttractionLoad;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.importer.table.Cells;
import io.parkplan.io.importer.table.Row;
import io.parkplan.io.importer.table.Table;
import io.parkplan.io.importer.table.TimeLabels;
import io.parkplan.lookup.Names;
import io.parkplan.model.InputError;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.model.check.Limits;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A {@code load.csv}, also after a spreadsheet has had it. Only three of its columns are needed.
 *
 * @param loads named by their ids, in the order of their first rows
 */
@Internal
public record LoadFile(List<AttractionLoad> loads, List<String> warnings) {
  private static final List<String> NEEDED = List.of("attraction", "from", "staff");
  private static final int MOST_ERRORS = 20;

  /**
   * Reads it.
   *
   * @throws InvalidInputException with the first bad cells
   */
  public static LoadFile read(Source source) {
    if (source.isJson()) {
      throw new InvalidInputException(
          source.name(), "is JSON; give the load.csv that crowd writes");
    }
    ImportWarnings warnings = new ImportWarnings();
    for (Table table : Table.allIn(source, ImportOptions.NONE, warnings)) {
      for (Row row : table.head(Table.HEAD_ROWS)) {
        if (keys(row).containsAll(NEEDED)) {
          List<AttractionLoad> loads = new LoadRows(table, row, warnings).read();
          return new LoadFile(loads, warnings.lines());
        }
      }
    }
    throw new InvalidInputException(
        source.name(),
        "has no header with attraction, from and staff; give the load.csv that crowd writes");
  }

  private static List<String> keys(Row row) {
    return row.cells().stream().map(Names::key).toList();
  }

  private static final class LoadRows {
    private final Table table;
    private final Row header;
    private final List<String> keys;
    private final ImportWarnings warnings;
    private final List<InputError> errors = new ArrayList<>();
    private final Map<String, SortedMap<ParkTime, AttractionLoad.Quarter>> quarters =
        new LinkedHashMap<>();

    LoadRows(Table table, Row header, ImportWarnings warnings) {
      this.table = table;
      this.header = header;
      this.warnings = warnings;
      keys = keys(header);
    }

    List<AttractionLoad> read() {
      table.scan(
          row -> {
            if (row.line() > header.line() && !row.cells().equals(header.cells())) {
              add(row);
            }
            return errors.size() < MOST_ERRORS;
          });
      if (!errors.isEmpty()) {
        throw new InvalidInputException(errors);
      }
      if (quarters.isEmpty()) {
        throw new InvalidInputException(
            table.name(), "has no rows under its header; give the load.csv that crowd writes");
      }
      if (quarters.values().stream().anyMatch(day -> day.size() > 1)
          && quarters.values().stream()
              .flatMap(day -> day.keySet().stream())
              .allMatch(time -> time.minutes() % 30 == 0)) {
        warnings.add(
            "each row is taken as a quarter of an hour, so nobody is needed between these rows; give a row for every quarter");
      }
      return quarters.entrySet().stream()
          .map(
              each ->
                  new AttractionLoad(
                      each.getKey(),
                      each.getKey(),
                      false,
                      List.copyOf(each.getValue().values()),
                      0))
          .toList();
    }

    private String cell(Row row, String key) {
      return row.cell(keys.indexOf(key));
    }

    private void add(Row row) {
      // CsvWriter puts an apostrophe before what a spreadsheet would take for a formula.
      String id = cell(row, "attraction").replaceFirst("^'(?=-)", "");
      if (cell(row, "from").isEmpty() && (Cells.isSummary(id) || cell(row, "staff").isEmpty())) {
        warnings.addBriefly("skipped rows with no time", table.place(row));
        return;
      }
      ParkTime from =
          TimeLabels.time(cell(row, "from"))
              .map(ParkTime::of)
              .filter(time -> time.minutes() % 15 == 0)
              .orElse(null);
      Double staff =
          Numbers.parse(cell(row, "staff"), false)
              .filter(count -> count >= 0 && count <= Shifts.MOST_STAFF && count % 1 == 0)
              .orElse(null);
      if (row.cells().stream().skip(keys.size()).anyMatch(cell -> !cell.isEmpty())) {
        reject(
            row,
            "has more cells than the header; put quotation marks around a cell that holds the separator");
      } else if (id.isEmpty()) {
        reject(row, "names no attraction; give its id in every row");
      } else if (from == null) {
        reject(
            row,
            "\"from\" is "
                + InputError.quote(cell(row, "from"))
                + "; give the start of a quarter-hour, such as 09:15");
      } else if (staff == null) {
        reject(
            row,
            "\"staff\" is "
                + InputError.quote(cell(row, "staff"))
                + "; give a whole number from 0 to "
                + Shifts.MOST_STAFF);
      } else if (!quarters.containsKey(id) && quarters.size() == Limits.ATTRACTIONS) {
        throw new InvalidInputException(
            table.place(row),
            "passes the limit of " + Limits.ATTRACTIONS + " attractions; split the file");
      } else {
        AttractionLoad.Quarter quarter =
            new AttractionLoad.Quarter(
                from,
                amount(row, "guestsjoining"),
                amount(row, "guestsboarding"),
                amount(row, "queueminutes"),
                staff.intValue());
        AttractionLoad.Quarter earlier =
            quarters.computeIfAbsent(id, any -> new TreeMap<>()).put(from, quarter);
        if (earlier != null && !earlier.equals(quarter)) {
          reject(
              row,
              InputError.quote(id)
                  + " at "
                  + from.toShortString()
                  + " has an earlier row that differs; keep one, and one day to a file");
        }
      }
    }

    private double amount(Row row, String key) {
      String cell = cell(row, key);
      Optional<Double> amount =
          Cells.isMissing(cell)
              ? Optional.of(0.0)
              : Numbers.parse(cell, false).filter(value -> value >= 0);
      if (amount.isEmpty()) {
        reject(
            row,
            InputError.quote(header.cell(keys.indexOf(key)))
                + " is "
                + InputError.quote(cell)
                + "; give a number from 0 up, or nothing");
      }
      return amount.orElse(0.0);
    }

    private void reject(Row row, String message) {
      errors.add(new InputError(table.place(row), message));
    }
  }
}
