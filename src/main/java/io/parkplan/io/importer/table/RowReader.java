package io.parkplan.io.importer.table;

import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** One row of data, read cell by cell. A bad cell is noted, so that all are reported at once. */
record RowReader(Table table, Header header, Row row, List<InputError> errors) {
  private static final int MOST_ERRORS = 20;

  /** Reads each row under the header, and fails if any had a bad cell. */
  static void readAll(Table table, Header header, List<Row> rows, Consumer<RowReader> reader) {
    List<InputError> errors = new ArrayList<>();
    for (Row row : rows) {
      if (header.heads(row) && errors.size() < MOST_ERRORS) {
        reader.accept(new RowReader(table, header, row, errors));
      }
    }
    if (!errors.isEmpty()) {
      throw new InvalidInputException(errors);
    }
  }

  String text(ColumnRole role) {
    return header.cell(row, role);
  }

  <T> Optional<T> read(ColumnRole role, String expected, Function<String, Optional<T>> parser) {
    return read(header.column(role), expected, parser);
  }

  /** The cell's value; empty if it has none, or a bad one. */
  <T> Optional<T> read(int column, String expected, Function<String, Optional<T>> parser) {
    String cell = row.cell(column);
    if (Cells.isMissing(cell)) {
      return Optional.empty();
    }
    Optional<T> value = parser.apply(cell);
    if (value.isEmpty()) {
      reject(
          "\""
              + header.title(column)
              + "\" is \""
              + cell
              + "\"; it must be "
              + expected
              + ", or empty");
    }
    return value;
  }

  /** The same for a number that cannot be negative. */
  Optional<Double> amount(
      ColumnRole role, String expected, Function<String, Optional<Double>> parser) {
    return read(
        role, expected + " from 0 up", cell -> parser.apply(cell).filter(value -> value >= 0));
  }

  /** A wait, which is NaN for a shut line. */
  Optional<Double> waitIn(int column, double minutesPerUnit) {
    return read(
        column, "a wait in minutes, \"closed\"", cell -> Cells.waitMinutes(cell, minutesPerUnit));
  }

  /** Whether the row spills past the header, as it does when a cell holds a bare separator. */
  boolean rejectIfTooLong() {
    int width = header.row().cells().size();
    boolean spills =
        table instanceof CsvTable
            && row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty());
    if (spills) {
      reject(
          "has "
              + row.cells().size()
              + " cells under "
              + width
              + " headers; put quotation marks around a cell that holds the separator");
    }
    return spills;
  }

  void reject(String message) {
    errors.add(new InputError(table.place(row), message));
  }
}
