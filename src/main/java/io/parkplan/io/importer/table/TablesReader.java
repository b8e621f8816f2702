package io.parkplan.io.importer.table;

import io.parkplan.io.importer.facts.Matrices;
import io.parkplan.io.importer.facts.MeasuredDistances;
import io.parkplan.io.importer.facts.NameMatcher;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.HeapRoom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads the tables of {@code import csv}, in any order: what each is shows in its header. */
public final class TablesReader {
  /** What the rows take, with what is made of them. */
  private static final int BYTES_A_ROW = 600;

  private static final int BYTES_A_CELL = 56;
  private static final int BYTES_A_TEXT = 100;
  private static final int BYTES_A_WAIT = 240;

  /** The rides of one table. The richest table is the one to which the others are joined. */
  private record Part(String source, String table, int richness, List<RideFacts> rides) {}

  private final ParkFacts findings;
  private final ImportOptions options;
  private final List<Part> parts = new ArrayList<>();
  private final Map<RideFacts, String> tables = new HashMap<>();
  private final List<Header> headers = new ArrayList<>();
  private long roomBytes = HeapRoom.forOneInput();

  private TablesReader(ParkFacts findings, ImportOptions options) {
    this.findings = findings;
    this.options = options;
  }

  public static void read(List<Source> sources, ParkFacts findings, ImportOptions options) {
    TablesReader reader = new TablesReader(findings, options);
    sources.forEach(reader::readFile);
    Header.checkChosen(reader.headers, options);
    reader.parts.stream()
        .sorted(Comparator.comparingInt(Part::richness).reversed())
        .forEach(reader::join);
  }

  private void readFile(Source source) {
    List<Table> sheets = Table.allIn(source, options, findings.warnings);
    List<InputError> unknown = new ArrayList<>();
    sheets.forEach(
        table ->
            readTable(source, table)
                .ifPresent(why -> unknown.add(new InputError(table.name(), why))));
    if (unknown.size() == sheets.size() && !sheets.isEmpty()) {
      throw new InvalidInputException(unknown);
    }
    unknown.forEach(
        sheet -> findings.warnings.add("skipped sheets that hold no known table", sheet.place()));
  }

  /** Reads the table, or says why it is none that this import knows. */
  private Optional<String> readTable(Source source, Table table) {
    List<Row> head = table.head(Table.HEAD_ROWS);
    if (head.isEmpty()) {
      return Optional.of("is empty; give a table with a header and a row for each attraction");
    }
    Header header = Header.find(head, options);
    headers.add(header);
    if ((header.has(ColumnRole.TIMESTAMP) || header.has(ColumnRole.DATE)) && isLog(header, head)) {
      return Optional.of("looks like a log of waits; read it with import history");
    }
    List<Row> rows = rows(table, header);
    Optional<MeasuredDistances> distances =
        DistanceTable.read(table, header, rows, options, findings);
    if (distances.isPresent()) {
      MeasuredDistances earlier = findings.distances;
      if (earlier != null) {
        findings.warnings.add(
            "where both give a walk, " + table.name() + " replaces " + earlier.source());
      }
      findings.distances =
          new MeasuredDistances(
              table.name(),
              Matrices.over(distances.get().metres(), earlier == null ? null : earlier.metres()));
    } else if (HourlyTable.fits(header, rows)) {
      parts.add(
          new Part(
              source.name(), table.name(), 0, HourlyTable.read(table, header, rows, findings)));
    } else {

      if (!header.namesRides()) {
        return Optional.of(
            "has no column of names or ids; "
                + header.describe()
                + "; name one with --column name=HEADER");
      }
      header.credit().ifPresent(findings.credits::add);
      int richness =
          (header.has(ColumnRole.LAT) || header.has(ColumnRole.X) ? 100 : 0)
              + (int) Arrays.stream(ColumnRole.values()).filter(header::has).count();
      parts.add(
          new Part(
              source.name(),
              table.name(),
              richness,
              new AttractionTable(table, header, rows, findings).read()));
    }
    return Optional.empty();
  }

  /** A table of attractions may have a column of dates too, but then it has more than waits. */
  private static boolean isLog(Header header, List<Row> head) {
    List<Row> data = head.stream().filter(header::heads).toList();
    boolean repeats = data.stream().map(header.identities()).distinct().count() < data.size();
    return repeats
        || (header.has(ColumnRole.WAIT)
            && Stream.of(ColumnRole.LAT, ColumnRole.X, ColumnRole.MINUTES).noneMatch(header::has));
  }

  /** Equal cells are held once, which is what lets the largest matrix of distances fit. */
  private List<Row> rows(Table table, Header header) {
    List<Row> rows = new ArrayList<>();
    Map<String, String> distinct = new HashMap<>();
    Function<String, String> charge =
        cell -> {
          roomBytes -= BYTES_A_TEXT + 2L * cell.length();
          return cell;
        };
    long waitsARow =
        header.has(ColumnRole.TIME) ? header.unused().size() + 1 : header.slots().size();
    table.scan(
        row -> {
          rows.add(
              new Row(
                  row.line(),
                  row.cells().stream()
                      .map(cell -> distinct.computeIfAbsent(cell, charge))
                      .toList()));
          roomBytes -=
              BYTES_A_ROW + (long) BYTES_A_CELL * row.cells().size() + BYTES_A_WAIT * waitsARow;
          return roomBytes >= 0;
        });
    if (roomBytes < 0) {
      throw new InvalidInputException(
          table.name(), HeapRoom.refusal("the table") + ", or read a log with import history");
    }
    return rows;
  }

  /** Waits alone make no new attraction once there is a table of them. */
  private void join(Part part) {
    boolean first = findings.rides.isEmpty();
    if (first) {
      findings.mainSource = part.source();
    }
    Map<Integer, Integer> pairs =
        new NameMatcher(findings.identities(), options)
            .pair(part.rides().stream().map(ride -> ride.identity).toList(), findings.warnings);
    for (int i = 0; i < part.rides().size(); i++) {
      RideFacts ride = part.rides().get(i);
      Integer known = pairs.get(i);
      if (known != null) {
        RideFacts joined = findings.rides.get(known);
        String earlier = tables.getOrDefault(joined, "");
        joined
            .absorb(ride)
            .forEach(
                field ->
                    findings.warnings.addBriefly(
                        "the \""
                            + field
                            + "\" of "
                            + part.table()
                            + " replaces another of "
                            + earlier
                            + " (leave a file out, or choose with --sheet)",
                        ride.label()));
        tables.put(joined, earlier + " or " + part.table());
      } else if (first || ride.has(RideField.POSITION) || ride.has(RideField.MINUTES)) {
        findings.add(ride);
        tables.put(ride, part.table());
      } else {
        findings.warnings.add(
            "not in the attraction table, so not used (pair with --match NAME=ID)", ride.label());
      }
    }
  }
}
