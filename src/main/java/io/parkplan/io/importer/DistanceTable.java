package io.parkplan.io.importer;

import io.parkplan.io.Names;
import io.parkplan.model.Distances;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measured paths under the labels that their table uses.
 *
 * @param source what messages call the table
 */
record DistanceTable(String source, Distances paths) {
  private static final Pattern THOUSANDS = Pattern.compile("\\d+|[1-9][.,]\\d{3}");
  private static final Pattern MINUTES = Pattern.compile("(?i).*(?<![a-z])min(ute)?s?(?![a-z]).*");

  /** Reads a matrix or a list of pairs; empty if the rows are neither. NaN is an unknown path. */
  static Optional<DistanceTable> read(
      Table table, Header header, List<Row> rows, ImportOptions options, Warnings warnings) {
    if (header.has(Role.FROM) && header.has(Role.TO) && header.has(Role.DISTANCE)) {
      Paths paths =
          new Paths(
              Cells.metresPerUnit(header.title(Role.DISTANCE)).orElse(1.0),
              rows.stream().filter(header::heads).map(row -> header.cell(row, Role.DISTANCE)));
      TableRow.readAll(
          table,
          header,
          rows,
          row ->
              paths.add(row, row.text(Role.FROM), row.text(Role.TO), header.column(Role.DISTANCE)));
      return Optional.of(new DistanceTable(table.name(), paths.build()));
    }
    Set<String> labels =
        rows.stream()
            .map(row -> Names.key(row.cell(0)))
            .filter(label -> !label.isEmpty())
            .collect(Collectors.toSet());
    return IntStream.range(0, Math.min(Table.HEAD_ROWS, rows.size() - 1))
        .filter(i -> headsMatrix(rows, i, labels))
        .boxed()
        .findFirst()
        .map(
            i ->
                matrix(
                    table,
                    new Header(rows.get(i), ImportOptions.NONE),
                    rows,
                    unit(rows.get(i).cell(0), options, warnings)));
  }

  /** Most of a matrix's headers come again down its first column, with zeros where they meet. */
  private static boolean headsMatrix(List<Row> rows, int index, Set<String> labels) {
    List<String> titles = rows.get(index).cells().stream().skip(1).map(Names::key).toList();
    Row next = rows.get(index + 1);
    int self = titles.indexOf(Names.key(next.cell(0)));
    boolean zero =
        self >= 0
            && (Cells.isMissing(next.cell(self + 1))
                || Numbers.parse(next.cell(self + 1), false).orElse(0.0) == 0);
    long repeated = titles.stream().filter(labels::contains).distinct().count();
    return zero && repeated >= 2 && 2 * repeated > rows.get(index).filled() - 1;
  }

  private static double unit(String corner, ImportOptions options, Warnings warnings) {
    if (MINUTES.matcher(corner).matches()) {
      double speed = ParkSettings.metresPerMinute(options);
      warnings.add(
          "the matrix is in minutes; turned them into metres at "
              + Numbers.text(speed)
              + " a minute (set --speed)");
      return speed;
    }
    return Cells.metresPerUnit(corner).orElse(1.0);
  }

  private static DistanceTable matrix(Table table, Header header, List<Row> rows, double unit) {
    Paths paths =
        new Paths(
            unit, rows.stream().filter(header::heads).flatMap(row -> row.cells().stream().skip(1)));
    Set<String> seen = new HashSet<>();
    TableRow.readAll(
        table,
        header,
        rows,
        row -> {
          String from = row.row().cell(0);
          if (!seen.add(Names.key(from))) {
            row.reject("is a second row for \"" + from + "\"; keep one");
          } else if (!row.rejectIfTooLong() && row.row().filled() > 1) {
            IntStream.range(1, header.row().cells().size())
                .filter(column -> !header.title(column).isEmpty())
                .forEach(column -> paths.add(row, from, header.title(column), column));
          }
        });
    return new DistanceTable(table.name(), paths.build());
  }

  /** Gathers paths. One that is given in one direction only holds for both. */
  private static final class Paths {
    private final double metresPerUnit;
    private final boolean thousands;
    private final Map<String, String> labelsByKey = new LinkedHashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Map<String, Double>> metres = new HashMap<>();

    /** 1.234 is a thousand and more only where no other cell has decimals. */
    Paths(double metresPerUnit, Stream<String> cells) {
      this.metresPerUnit = metresPerUnit;
      thousands =
          metresPerUnit <= 1
              && cells
                  .filter(cell -> !Cells.isMissing(cell))
                  .allMatch(THOUSANDS.asMatchPredicate());
    }

    void add(TableRow row, String from, String to, int column) {
      if (from.isEmpty() || to.isEmpty()) {
        row.reject("does not say where the path starts and ends; fill in both");
        return;
      }
      Map<String, Double> paths = metres.computeIfAbsent(label(from), unused -> new HashMap<>());
      String end = label(to);
      row.read(
              column,
              "a distance from 0 up",
              cell -> Numbers.parse(cell, thousands).filter(value -> value >= 0))
          .ifPresent(
              length ->
                  paths.put(
                      end, metresPerUnit == 1 ? length : Numbers.round(length * metresPerUnit, 2)));
    }

    private String label(String text) {
      Findings.checkRoom(labelsByKey.size() / 2);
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
