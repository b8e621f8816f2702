package io.parkplan.io.importer.table;

import io.parkplan.io.importer.facts.Matrices;
import io.parkplan.io.importer.facts.MeasuredDistances;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Reading;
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
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table of distances: a matrix, or a list of pairs. */
final class DistanceTable {

  private static final Pattern MINUTES = Pattern.compile("(?i).*(?<![a-z])min(ute)?s?(?![a-z]).*");

  private static final double MOST_MINUTES = 60;
  private static final double MOST_KILOMETRES = 3;

  private record Unit(String name, double metres) {}

  private DistanceTable() {}

  /** Empty if the rows are neither. */
  static Optional<MeasuredDistances> read(
      Table table, Header header, List<Row> rows, ImportOptions options, ParkFacts findings) {
    ColumnRole length = header.has(ColumnRole.DISTANCE) ? ColumnRole.DISTANCE : ColumnRole.MINUTES;
    if (header.has(ColumnRole.FROM)
        && header.has(ColumnRole.TO)
        && header.has(length)
        && (length == ColumnRole.DISTANCE || !header.namesRides())) {
      List<String> cells =
          rows.stream().filter(header::heads).map(row -> header.cell(row, length)).toList();
      Unit unit =
          unit(
              length == ColumnRole.MINUTES ? "minutes" : header.title(length),
              cells.stream(),
              table,
              options,
              findings.warnings);
      Measurements measured = new Measurements(unit.metres(), cells.stream(), findings.warnings);
      RowReader.readAll(
          table,
          header,
          rows,
          row ->
              measured.add(
                  row, row.text(ColumnRole.FROM), row.text(ColumnRole.TO), header.column(length)));
      List<Reading.Column> columns =
          new ColumnUses(table, header)
              .use(Stream.of(ColumnRole.FROM, ColumnRole.TO))
              .use(header.column(length), "distance", unit.name())
              .report(findings.warnings);
      return Optional.of(measured.explained(table, "a list of walks", columns, findings));
    }
    for (Row top : rows.subList(0, Math.min(Table.HEAD_ROWS, rows.size()))) {
      Row titles = inTheRowsOrder(top, rows, table, findings.warnings);
      int column = labelColumn(titles, rows);
      if (column >= 0) {
        return Optional.of(
            matrix(
                table,
                new Header(titles, List.of(), ImportOptions.NONE),
                column,
                rows,
                options,
                findings));
      }
    }
    return Optional.empty();
  }

  /**
   * A square with zeros down its diagonal has its rows' labels over its columns, however they are
   * shortened.
   */
  private static Row inTheRowsOrder(Row top, List<Row> rows, Table table, ImportWarnings warnings) {
    List<Row> data =
        rows.stream()
            .filter(
                row -> row.line() > top.line() && !Cells.isSummary(row.cell(0)) && row.filled() > 1)
            .limit(Table.MAX_COLUMNS)
            .toList();
    List<String> labels = data.stream().map(row -> row.cell(0)).toList();
    boolean square =
        data.size() > 2
            && top.filled() - (top.cell(0).isEmpty() ? 0 : 1) == data.size()
            && IntStream.range(0, data.size())
                .allMatch(
                    i ->
                        isZero(data.get(i).cell(i + 1))
                            && !isZero(
                                data.get(i).cell((i + 1) % data.size() + 1)
                                    + data.get((i + 1) % data.size()).cell(i + 1)));
    List<String> changed =
        IntStream.range(0, square ? data.size() : 0)
            .filter(i -> !Names.key(labels.get(i)).equals(Names.key(top.cell(i + 1))))
            .mapToObj(i -> top.cell(i + 1) + " = " + labels.get(i))
            .toList();
    changed.forEach(
        pair ->
            warnings.addBriefly(
                "the row and column labels of "
                    + table.name()
                    + " differ, so its columns go by the rows' order",
                pair));
    return changed.isEmpty()
        ? top
        : new Row(top.line(), Stream.concat(Stream.of(top.cell(0)), labels.stream()).toList());
  }

  private static boolean isZero(String cell) {
    return Cells.isMissing(cell) || Numbers.parse(cell, false).orElse(1.0) == 0;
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

  /**
   * The unit that a title names. Where it names none, no park has all its walks under 60 m, so such
   * numbers are minutes.
   */
  private static Unit unit(
      String title,
      Stream<String> cells,
      Table table,
      ImportOptions options,
      ImportWarnings warnings) {
    Optional<Double> stated = Cells.metresPerUnit(title);
    if (!MINUTES.matcher(title).matches()) {
      double longest =
          stated.isPresent()
              ? 0
              : cells.flatMap(cell -> Numbers.parse(cell, true).stream()).reduce(0.0, Math::max);
      if (longest == 0 || longest > MOST_MINUTES) {
        return new Unit(ColumnUses.unitOfLength(stated.orElse(1.0)), stated.orElse(1.0));
      }
      warnings.add(
          "no walk in "
              + table.name()
              + " is over "
              + Numbers.text(longest)
              + ", so they are read as "
              + (longest < MOST_KILOMETRES ? "km" : "minutes")
              + " (write metres, km or minutes in the matrix's corner or the column's title)");
      if (longest < MOST_KILOMETRES) {
        return new Unit("km", 1000);
      }
    }
    double speed = options.metresPerMinute();
    warnings.add(
        "the walks are in minutes; turned them into metres at "
            + Numbers.text(speed)
            + " a minute (set --speed)");
    return new Unit("minutes", speed);
  }

  private static MeasuredDistances matrix(
      Table table,
      Header header,
      int labels,
      List<Row> rows,
      ImportOptions options,
      ParkFacts findings) {
    // Sums, units and remarks have no label, or no number.
    List<Row> data =
        rows.stream()
            .filter(
                row ->
                    header.heads(row)
                        && !row.cell(labels).isEmpty()
                        && !Cells.isSummary(row.cell(labels))
                        && row.filled() > 1)
            .toList();
    List<Integer> columns =
        IntStream.range(0, header.row().cells().size())
            .filter(
                column ->
                    column != labels
                        && !header.title(column).isEmpty()
                        && !Cells.isSummary(header.title(column)))
            .filter(
                column ->
                    data.stream()
                        .anyMatch(row -> Numbers.parse(row.cell(column), false).isPresent()))
            .boxed()
            .toList();
    Supplier<Stream<String>> cells =
        () -> data.stream().flatMap(row -> columns.stream().map(row::cell));
    Unit unit = unit(header.title(labels), cells.get(), table, options, findings.warnings);
    Measurements measured = new Measurements(unit.metres(), cells.get(), findings.warnings);
    ColumnUses uses = new ColumnUses(table, header).use(labels, "from", "");
    columns.forEach(column -> uses.use(column, "to", unit.name()));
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
    return measured.explained(
        table, "a matrix of walks, from row to column", uses.report(findings.warnings), findings);
  }

  /** Gathers distances. One that is given in one direction only holds for both. */
  private static final class Measurements {
    private final double metresPerUnit;
    private final Function<String, Optional<Double>> numbers;
    private final Map<String, String> labelsByKey = new LinkedHashMap<>();
    private final Map<String, String> labels = new HashMap<>();
    private final Map<String, Map<String, Double>> metres = new HashMap<>();

    private final ImportWarnings warnings;

    Measurements(double metresPerUnit, Stream<String> cells, ImportWarnings warnings) {
      this.warnings = warnings;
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
          .map(length -> metresPerUnit == 1 ? length : Numbers.round(length * metresPerUnit, 2))
          .ifPresent(
              length -> {
                Double earlier = onward.put(end, length);
                if (earlier != null && !earlier.equals(length)) {
                  warnings.addBriefly(
                      "a walk is given twice, and the later counts", row.table().place(row.row()));
                }
              });
    }

    private String label(String text) {
      ParkFacts.checkRoom(labelsByKey.size() / 2);
      return labels.computeIfAbsent(
          text, unused -> labelsByKey.computeIfAbsent(Names.key(text), key -> text));
    }

    MeasuredDistances explained(
        Table table, String kind, List<Reading.Column> columns, ParkFacts findings) {
      Distances all = build();
      List<String> samples =
          IntStream.range(1, all.ids().size())
              .filter(to -> !Double.isNaN(all.metres(to - 1, to)))
              .limit(Reading.SAMPLES)
              .mapToObj(
                  to ->
                      all.ids().get(to - 1)
                          + " to "
                          + all.ids().get(to)
                          + ": "
                          + Numbers.text(all.metres(to - 1, to))
                          + " m")
              .toList();
      findings.readings.add(new Reading(table.name(), kind, columns, samples));
      return new MeasuredDistances(table.name(), all);
    }

    private Distances build() {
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
