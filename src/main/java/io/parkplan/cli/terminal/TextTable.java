package io.parkplan.cli.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Columns that line up on a terminal, whatever the script. A heading that starts with {@code >}
 * aligns its column to the right. Empty columns and an empty row of headings are left out.
 */
public final class TextTable {
  private static final String GAP = "  ";

  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(String... headings) {
    this.headings = List.of(headings);
  }

  /** Adds a row, with a cell for each heading. */
  public void add(String... cells) {
    rows.add(Arrays.stream(cells).map(Terminal::safe).toList());
  }

  /** The lines of the table, each with its line end. */
  @Override
  public String toString() {
    List<String> titles = headings.stream().map(each -> each.replaceFirst("^>", "")).toList();
    int[] widths = new int[titles.size()];
    Arrays.setAll(widths, column -> width(column, titles.get(column)));
    return Stream.concat(Stream.of(titles), rows.stream())
        .map(cells -> line(cells, widths))
        .filter(line -> !line.isEmpty())
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  private int width(int column, String title) {
    int widest = rows.stream().mapToInt(row -> Terminal.width(row.get(column))).max().orElse(0);
    return widest == 0 ? 0 : Math.max(widest, Terminal.width(title));
  }

  private String line(List<String> cells, int[] widths) {
    StringJoiner line = new StringJoiner(GAP);
    for (int column = 0; column < widths.length; column++) {
      if (widths[column] > 0) {
        String cell = cells.get(column);
        String padding = " ".repeat(widths[column] - Terminal.width(cell));
        line.add(headings.get(column).startsWith(">") ? padding + cell : cell + padding);
      }
    }
    return line.toString().stripTrailing();
  }
}
