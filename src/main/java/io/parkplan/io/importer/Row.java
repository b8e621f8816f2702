package io.parkplan.io.importer;

import java.util.List;

/**
 * A row of a table that is not blank.
 *
 * @param line where it starts in its file or sheet, from 1
 * @param cells without the space around them
 */
record Row(long line, List<String> cells) {
  /** The cell in that column; empty if the row is shorter or the column is -1. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Strips a cell, also of the fixed spaces that spreadsheets and web pages leave. */
  static String clean(String cell) {
    return cell.replace('\u00a0', ' ').replace('\u202f', ' ').replace('\ufeff', ' ').strip();
  }
}
