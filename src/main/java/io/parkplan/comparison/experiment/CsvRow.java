package io.parkplan.comparison.experiment;

import io.parkplan.lookup.Names;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A row of a table as spreadsheets save it. A column is asked for by the headings that it may have,
 * the likeliest first, in the form of {@link Names#key}.
 */
record CsvRow(String place, List<String> headings, List<String> cells, char separator) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
  private static final int MOST_LINES_ABOVE_HEADINGS = 20;
  private static final Pattern MAYBE_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}");

  /** The rows below the first line that has all the required columns, whatever separates them. */
  static List<CsvRow> readAll(String text, String source, List<List<String>> required) {
    List<String> lines = text.lines().toList();
    for (int line = 0; line < Math.min(lines.size(), MOST_LINES_ABOVE_HEADINGS); line++) {
      for (char separator : SEPARATORS) {
        List<String> headings =
            Stream.of(lines.get(line).split(Pattern.quote(String.valueOf(separator))))
                .map(Names::key)
                .toList();
        if (required.stream().noneMatch(column -> Collections.disjoint(column, headings))) {
          return rows(lines, line + 1, source, headings, separator);
        }
      }
    }
    throw new InvalidInputException(
        source,
        required.stream()
            .map(column -> String.join(" or ", column))
            .collect(
                Collectors.joining(
                    ", and one called ", "no row of headings; it needs a column called ", "")));
  }

  private static List<CsvRow> rows(
      List<String> lines, int first, String source, List<String> headings, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    List<CsvRow> rows = new ArrayList<>();
    String body = String.join("\n", lines.subList(first, lines.size()));
    try (CSVParser parser = CSVParser.parse(body, format)) {
      for (CSVRecord cells : parser) {
        String place = source + ", line " + (first + parser.getCurrentLineNumber());
        CsvRow row = new CsvRow(place, headings, cells.toList(), separator);
        if (cells.stream().skip(headings.size()).anyMatch(cell -> !cell.isBlank())) {
          throw row.error(
              "has more cells than there are headings; quote those that hold a separator");
        }
        if (!cells.stream().map(Names::key).toList().equals(headings)) {
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(
          source, "has a stray or unclosed quote; save it as CSV again");
    }
    return rows;
  }

  /** Empty if the table lacks the column. */
  String text(List<String> column) {
    int index =
        column.stream().mapToInt(headings::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
    return index < 0 || index >= cells.size() ? "" : cells.get(index).replaceAll("^\\h+|\\h+$", "");
  }

  /** A number with a decimal point or comma. */
  double number(List<String> column) {
    String text = text(column);
    if (separator != ';' && MAYBE_THOUSANDS.matcher(text).matches()) {
      throw error(
          InputError.quote(text) + " could be thousands or a fraction; write it without the comma");
    }
    double value;
    try {
      value = new BigDecimal(text.replace(',', '.').replace('−', '-')).doubleValue();
    } catch (NumberFormatException e) {
      value = Double.NaN;
    }
    if (!Double.isFinite(value)) {
      throw error(InputError.quote(text) + " is not a number; write it like 1234.5");
    }
    return value;
  }

  InvalidInputException error(String message) {
    return new InvalidInputException(place, message);
  }
}
