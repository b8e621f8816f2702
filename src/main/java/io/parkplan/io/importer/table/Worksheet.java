package io.parkplan.io.importer.table;

import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook, with its cells as the text that a CSV file would hold. */
final class Worksheet implements Table {
  private static final long MAX_UNPACKED_BYTES = 256L << 20;
  private static final int MAX_SHEETS = 100;
  private static final Pattern FORMAT_LITERALS =
      Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^\\]]{3,}]|(?i)general");
  private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dyhs]");
  private static final int SECONDS_A_DAY = 86_400;

  private final String name;
  private final byte[] workbook;
  private final int index;

  private Worksheet(String name, byte[] workbook, int index) {
    this.name = name;
    this.workbook = workbook;
    this.index = index;
  }

  /** The visible sheets. */
  static List<Table> allIn(Source source) {
    byte[] bytes = source.bytes();
    checkSize(source.name(), bytes);
    List<Sheet> sheets =
        read(
            source.name(),
            bytes,
            book ->
                book.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList());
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
                .allMatch(visitor);
          }
        });
  }

  private interface Reading<T> {
    T from(ReadableWorkbook book) throws IOException;
  }

  private static <T> T read(String name, byte[] bytes, Reading<T> reading) {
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

  /** The sizes that an archive declares may be false, so the parts are unpacked and counted. */
  private static void checkSize(String name, byte[] bytes) {
    long room = MAX_UNPACKED_BYTES;
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        try (InputStream part = zip.getInputStream(entry)) {
          room -= IOUtils.skip(part, room);
        }
        if (room == 0) {
          throw new InvalidInputException(
              name,
              "unpacks to " + (MAX_UNPACKED_BYTES >> 20) + " MB or more; save the sheet as CSV");
        }
      }
    } catch (IOException e) {
      throw damaged(name);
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
      return time.toString();
    }
    LocalDate date =
        LocalDate.ofEpochDay(
            Math.round(cell.asDate().toEpochSecond(ZoneOffset.UTC) + 0.5) / SECONDS_A_DAY);
    return format.contains(":") || value % 1 != 0 ? date + " " + time : date.toString();
  }
}
