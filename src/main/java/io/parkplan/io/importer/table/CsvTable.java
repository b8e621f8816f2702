package io.parkplan.io.importer.table;

import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Delimited text. The separator is the one that splits the first lines most evenly. */
final class CsvTable implements Table {
  private static final String SEPARATORS = "\t;,|";
  private static final int SAMPLE_CHARS = 1 << 18;
  private static final Pattern DECLARED = Pattern.compile("(?i)\\A\"?sep=(.)\"?\\R");

  private static final int MAX_ROW_CHARS = 1 << 20;

  private static final class RowTooLong extends IOException {
    private static final long serialVersionUID = 1;
  }

  /** Stops the parser before it has built a row that is too long. */
  private static final class RowLimit extends FilterReader {
    private long count;

    RowLimit(Reader reader) {
      super(reader);
    }

    void restart() {
      count = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int read = super.read(buffer, offset, length);
      count += read;
      if (count > MAX_ROW_CHARS) {
        throw new RowTooLong();
      }
      return read;
    }
  }

  private final Source source;
  private final CSVFormat format;

  CsvTable(Source source) {
    this.source = source;
    String sample = sample();
    if (sample.stripLeading().startsWith("{")) {
      throw new InvalidInputException(
          name(),
          "is JSON, not a table; use import themeparks or import queue-times, or --into for a"
              + " problem file");
    }
    if (sample.indexOf(0) >= 0) {
      throw new InvalidInputException(name(), "is not a text file; save it as CSV or .xlsx");
    }
    Matcher declared = DECLARED.matcher(sample);
    format =
        format(
            declared.find() && SEPARATORS.contains(declared.group(1))
                ? declared.group(1).charAt(0)
                : likeliestSeparator(sample));
  }

  @Override
  public String name() {
    return source.name();
  }

  @Override
  public void scan(Predicate<Row> visitor) {
    long line = 1;
    try (RowLimit reader = new RowLimit(source.reader());
        CSVParser parser = format.parse(reader)) {
      for (CSVRecord record : parser) {
        reader.restart();
        String[] cells = record.values();
        if (cells.length > MAX_COLUMNS) {
          throw new InvalidInputException(
              name() + ", line " + line,
              "has more than " + MAX_COLUMNS + " cells; check the line ends, or remove columns");
        }
        boolean blank = true;
        for (int i = 0; i < cells.length; i++) {
          cells[i] = Row.clean(cells[i]);
          blank &= cells[i].isEmpty();
        }
        if (!blank && !visitor.test(new Row(line, Arrays.asList(cells)))) {
          return;
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      if (e.getCause() instanceof RowTooLong) {
        throw new InvalidInputException(
            name() + ", line " + line,
            "the row is over the limit of "
                + MAX_ROW_CHARS
                + " characters; check the line ends and the quotation marks");
      }
      if (e.getCause() instanceof CSVException) {
        throw new InvalidInputException(
            name() + ", line " + line, "a quotation mark is never closed; close it or remove it");
      }
      throw source.unreadable(Objects.requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private String sample() {
    try (Reader reader = source.reader()) {
      CharBuffer sample = CharBuffer.allocate(SAMPLE_CHARS);
      int read = 0;
      while (read >= 0 && sample.hasRemaining()) {
        read = reader.read(sample);
      }
      return sample.flip().toString();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  private static char likeliestSeparator(String sample) {
    char best = ',';
    long most = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      long even = evenRows(sample, separator);
      if (even > most) {
        most = even;
        best = separator;
      }
    }
    return best;
  }

  /** How many of the first rows share one number of cells above one. */
  private static long evenRows(String sample, char separator) {
    try (CSVParser parser =
        CSVParser.parse(sample, format(separator).builder().setLenientEof(true).get())) {
      return parser.stream()
          .limit(HEAD_ROWS)
          .filter(record -> record.size() > 1)
          .collect(Collectors.groupingBy(CSVRecord::size, Collectors.counting()))
          .values()
          .stream()
          .max(Long::compare)
          .orElse(0L);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static CSVFormat format(char separator) {
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setTrailingData(true)
        .setIgnoreSurroundingSpaces(separator != '\t')
        .get();
  }
}
