package io.parkplan.io.importer.table;

import io.parkplan.io.importer.facts.Matrices;
import io.parkplan.io.importer.facts.MeasuredDistances;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.lookup.Names;
import io.parkplan.model.Distances;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table of distances: a matrix, or a list of pairs. */
final class DistanceTable {

  private static final Pattern MINUTES = Pattern.compile("(?i).*(?<![a-z])min(ute)?s?(?![a-z]).*");

  private DistanceTable() {}

  /** Empty if the rows are neither. */
  static Optional<MeasuredDistances> read(
      Table table, Header header, List<Row> rows, ImportOptions options, ImportWarnings warnings) {
    if (header.has(ColumnRole.FROM)
        && header.has(ColumnRole.TO)
        && header.has(ColumnRole.DISTANCE)) {
      Measurements measured =
          new Measurements(
              Cells.metresPerUnit(header.title(ColumnRole.DISTANCE)).orElse(1.0),
              rows.stream()
                  .filter(header::heads)
                  .map(row -> header.cell(row, ColumnRole.DISTANCE)));
      RowReader.readAll(
          table,
          header,
          rows,
          row ->
              measured.add(
                  row,
                  row.text(ColumnRole.FROM),
                  row.text(ColumnRole.TO),
                  header.column(ColumnRole.DISTANCE)));
      return Optional.of(new MeasuredDistances(table.name(), measured.build()));
    }
    List<Row> head = rows.subList(0, Math.min(Table.HEAD_ROWS, rows.size()));
    for (Row top : head) {
      int column = labelColumn(top, rows);
      if (column >= 0) {
        return Optional.of(
            matrix(
                table,
                new Header(top, ImportOptions.NONE),
                column,
                rows,
                unit(top.cell(column), options, warnings)));
      }
    }
    return Optional.empty();
  }

  /**
   * The column in which a matrix's headers come again, with zeros where the two meet; -1 if the row
   * heads no matrix.
   */
  private static int labelColumn(Row top, List<Row> rows) {
    Map<String, Integer> titles = new HashMap<>();
    IntStream.range(0, top.cells().size())
        .forEach(column -> titles.put(Names.key(top.cell(column)), column));
    titles.remove("");

    // Labels come first, unless the columns were shuffled and the corner says where they are.
    int column = titles.getOrDefault("from", 0);
    long diagonal =
        rows.stream()
            .limit(Table.MAX_COLUMNS)
            .filter(row -> row.line() > top.line())
            .filter(
                row -> {
                  int self = titles.getOrDefault(Names.key(row.cell(column)), column);
                  return self != column
                      && (Cells.isMissing(row.cell(self))
                          || Numbers.parse(row.cell(self), false).orElse(0.0) == 0);
                })
            .map(row -> row.cell(column))
            .distinct()
            .count();
    return diagonal >= 2 && 2 * diagonal > top.filled() - 1 ? column : -1;
  }

  private static double unit(String corner, ImportOptions options, ImportWarnings warnings) {
    if (MINUTES.matcher(corner).matches()) {
      double speed = options.metresPerMinute();
      warnings.add(
          "the matrix is in minutes; turned them into metres at "
              + Numbers.text(speed)
              + " a minute (set --speed)");
      return speed;
    }
    return Cells.metresPerUnit(corner).orElse(1.0);
  }

  private static MeasuredDistances matrix(
      Table table, Header header, int labels, List<Row> rows, double unit) {
    // Sums, units and remarks have no label, or no number.
    List<Row> data =
        rows.stream()
            .filter(
                row ->
                    header.heads(row)
                        && !row.cell(labels).isEmpty()
                        && !Cells.isTotal(row.cell(labels))
                        && row.filled() > 1)
            .toList();
    List<Integer> columns =
        IntStream.range(0, header.row().cells().size())
            .filter(
                column ->
                    column != labels
                        && !header.title(column).isEmpty()
                        && !Cells.isTotal(header.title(column)))
            .filter(
                column ->
                    data.stream()
                        .anyMatch(row -> Numbers.parse(row.cell(column), false).isPresent()))
            .boxed()
            .toList();
    Measurements measured =
        new Measurements(unit, data.stream().flatMap(row -> columns.stream().map(row::cell)));
    Set<String> seen = new HashSet<>();
    RowReader.readAll(
        table,
        header,
        data,
        row -> {
          String from = row.row().cell(labels);
          if (!seen.add(Names.key(from))) {
            row.reject("is a second row for \"" + from + "\"; keep one");
          } else if (!row.rejectIfTooLong()) {
            columns.forEach(column -> measured.add(row, from, header.title(column), column));
          }
        });
    return new MeasuredDistances(table.name(), measured.build());
  }

  /** Gathers distances. One that is given in one direction only holds for both. */
  private static final class Measurements {
    private final double metresPerUnit;
    private final Function<String, Optional<Double>> numbers;
    private final Map<String, String> labelsByKey = new LinkedHashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Map<String, Double>> metres = new HashMap<>();

    Measurements(double metresPerUnit, Stream<String> cells) {
      this.metresPerUnit = metresPerUnit;
      numbers = metresPerUnit > 1 ? cell -> Numbers.parse(cell, false) : Numbers.readerOf(cells);
    }

    void add(RowReader row, String from, String to, int column) {
      if (from.isEmpty() || to.isEmpty()) {
        row.reject("does not say where the path starts and ends; fill in both");
        return;
      }
      Map<String, Double> onward = metres.computeIfAbsent(label(from), unused -> new HashMap<>());
      String end = label(to);
      row.read(
              column,
              "a distance from 0 up",
              cell -> numbers.apply(cell).filter(value -> value >= 0))
          .ifPresent(
              length ->
                  onward.put(
                      end, metresPerUnit == 1 ? length : Numbers.round(length * metresPerUnit, 2)));
    }

    private String label(String text) {
      ParkFacts.checkRoom(labelsByKey.size() / 2);
      return labels.computeIfAbsent(
          text, unused -> labelsByKey.computeIfAbsent(Names.key(text), key -> text));
    }

    Distances build() {
      return Matrices.of(
          List.copyOf(labelsByKey.values()),
          (from, to) ->
              metres
                  .getOrDefault(from, Map.of())
                  .getOrDefault(
                      to, metres.getOrDefault(to, Map.of()).getOrDefault(from, Double.NaN)));
    }
  }
}
