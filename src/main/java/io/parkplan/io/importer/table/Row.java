package io.parkplan.io.importer.table;

import java.util.List;

/**
 * A row of a table that is not blank.
 *
 * @param line where it starts in its file or sheet, from 1
 * @param cells without the space around them
 */
public record Row(long line, List<String> cells) {
  /** The cell in that column; empty if the row is shorter or the column is -1. */
  public String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  long filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Strips a cell, also of the fixed spaces that spreadsheets and web pages leave. */
  static String clean(String cell) {

    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\ufeff'));
  }
}
