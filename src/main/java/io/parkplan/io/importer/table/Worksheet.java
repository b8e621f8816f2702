package io.parkplan.io.importer.table;

import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Source;
import io.parkplan.lookup.Names;
import io.parkplan.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook, with its cells as the text that a CSV file would hold. */
final class Worksheet implements Table {

  private static final int MAX_SHEETS = 100;
  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]{3,}]|(?i)general");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dyhs]|\\[m+]");
  private static final int SECONDS_A_DAY = 86_400;

  private final String name;
  private final byte[] workbook;
  private final int index;

  private Worksheet(String name, byte[] workbook, int index) {
    this.name = name;
    this.workbook = workbook;
    this.index = index;
  }

  /** The sheets of those names, or else the visible ones. */
  static List<Table> allIn(Source source, List<String> names, ImportWarnings warnings) {
    byte[] bytes = repacked(source);
    List<Sheet> all = read(source.name(), bytes, book -> book.getSheets().toList());
    Set<String> wanted = names.stream().map(Names::key).collect(Collectors.toSet());
    List<Sheet> sheets =
        all.stream()
            .filter(
                sheet ->
                    wanted.isEmpty()
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : wanted.contains(Names.key(sheet.getName())))
            .toList();
    if (sheets.isEmpty()) {
      throw new InvalidInputException(
          source.name(),
          "has no "
              + (wanted.isEmpty() ? "visible sheet" : "sheet of that name")
              + "; choose with --sheet from "
              + ImportWarnings.list(all.stream().map(Sheet::getName).toList()));
    }
    all.stream()
        .filter(sheet -> wanted.isEmpty() && sheet.getVisibility() != SheetVisibility.VISIBLE)
        .forEach(
            sheet -> warnings.add("skipped hidden sheets (choose with --sheet)", sheet.getName()));
    if (sheets.size() > MAX_SHEETS) {
      throw new InvalidInputException(
          source.name(), "has more than " + MAX_SHEETS + " sheets; save those that matter as CSV");
    }
    return sheets.stream()
        .<Table>map(
            sheet ->
                new Worksheet(
                    source.name() + (sheets.size() > 1 ? ", sheet " + sheet.getName() : ""),
                    bytes,
                    sheet.getIndex()))
        .toList();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    read(
        name,
        workbook,
        book -> {
          try (Stream<org.dhatim.fastexcel.reader.Row> rows =
              book.getSheet(index).orElseThrow().openStream()) {
            return rows.map(
                    row -> new Row(row.getRowNum(), row.stream().map(Worksheet::text).toList()))
                .filter(row -> row.filled() > 0)
                .map(this::withoutEmptyEnd)
                .allMatch(visitor);
          }
        });
  }

  /** Formatting alone makes cells, up to a sheet's last column. */
  private Row withoutEmptyEnd(Row row) {
    int width = row.cells().size();
    while (row.cell(width - 1).isEmpty()) {
      width--;
    }
    if (width > MAX_COLUMNS) {
      throw new InvalidInputException(
          place(row), "has more than " + MAX_COLUMNS + " cells; remove columns");
    }
    return new Row(row.line(), List.copyOf(row.cells().subList(0, width)));
  }

  private interface BookReader<T> {
    T from(ReadableWorkbook book) throws IOException;
  }

  private static <T> T read(String name, byte[] bytes, BookReader<T> reading) {
    try (ReadableWorkbook book =
        new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
      return reading.from(book);
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a damaged workbook with exceptions of many kinds.
      throw damaged(name);
    }
  }

  private static byte[] repacked(Source source) {
    try {
      return WorkbookParts.repack(source.name(), source.bytes());
    } catch (InvalidInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(source.name());
    }
  }

  private static InvalidInputException damaged(String name) {
    return new InvalidInputException(
        name, "is not a readable xlsx workbook; save it again as .xlsx or CSV");
  }

  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.ERROR || cell.getValue() == null) {
      return "";
    }
    if (!(cell.getValue() instanceof BigDecimal number)) {
      return Row.clean(cell.getValue().toString());
    }
    String format =
        FORMAT_LITERALS
            .matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
            .replaceAll("");
    double value = number.doubleValue();
    if (!DATE_FORMAT.matcher(format).find()) {
      // A spreadsheet shows 15 digits; those beyond are binary noise.
      return Numbers.text(number.round(new MathContext(15)).doubleValue());
    }
    LocalTime time = LocalTime.MIDNIGHT.plusSeconds(Math.round(value * SECONDS_A_DAY));
    if (value < 2) {
      // With its seconds, a length cannot be taken for minutes and seconds. A typed 3:30 is kept as
      // 3 h 30, and stays open to that.
      boolean exact = time.getHour() == 0 || format.toLowerCase(Locale.ROOT).contains("s");
      return exact ? time.format(DateTimeFormatter.ISO_LOCAL_TIME) : time.toString();
    }
    LocalDate date =
        LocalDate.ofEpochDay(
            Math.round(cell.asDate().toEpochSecond(ZoneOffset.UTC) + 0.5) / SECONDS_A_DAY);
    return format.contains(":") || value % 1 != 0 ? date + " " + time : date.toString();
  }
}
