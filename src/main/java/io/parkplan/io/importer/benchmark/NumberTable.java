package io.parkplan.io.importer.benchmark;

import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.zip.GZIPInputStream;

/** A file of nothing but numbers, which may be compressed: a benchmark's matrix or its speeds. */
final class NumberTable {
  private static final Pattern WORD = Pattern.compile("[^\\s;,]+");
  private static final int MOST_NUMBERS = 4_000_000;

  private final String source;
  private final double[] numbers;

  NumberTable(String text, String source) {
    this.source = source;
    DoubleStream.Builder all = DoubleStream.builder();
    Matcher word = WORD.matcher(text);
    for (int count = 1; word.find(); count++) {
      if (count > MOST_NUMBERS) {
        throw error("has over " + MOST_NUMBERS + " numbers, the limit; give a smaller instance");
      }
      all.add(
          new NumberLine(source + ", number " + count, List.of(word.group())).amount(0, "value"));
    }
    numbers = all.build().toArray();
  }

  /** A source's text, unpacked if need be. */
  static String textOf(Source source) {
    if (!source.startsWith(0x1F, 0x8B)) {
      return source.text();
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(source.bytes()))) {
      return Source.of(source.name(), in).text();
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  /** The one table that passes the test. {@code wanted} describes it for the error. */
  static NumberTable only(
      List<NumberTable> tables, Predicate<NumberTable> test, String instance, String wanted) {
    List<NumberTable> fitting = tables.stream().filter(test).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    String given =
        (fitting.isEmpty() ? tables : fitting)
            .stream()
                .map(table -> table.source + " has " + table.size() + " numbers")
                .collect(Collectors.joining(", "));
    throw new InvalidInputException(
        instance,
        "needs "
            + wanted
            + (given.isEmpty() ? "" : ", but " + given)
            + "; give exactly one such file with it");
  }

  int size() {
    return numbers.length;
  }

  double at(int index) {
    return numbers[index];
  }

  InvalidInputException error(String message) {
    return new InvalidInputException(source, message);
  }
}
