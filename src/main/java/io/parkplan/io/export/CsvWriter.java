package io.parkplan.io.export;

import io.parkplan.model.Internal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Builds RFC 4180 text in which no cell is taken for a formula. Not thread-safe. */
@Internal
public final class CsvWriter {
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|[\\s\\p{Z}]*[=+\\-@＝＋－＠]");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");

  private final StringBuilder text = new StringBuilder();

  /** Adds a row. Null is an empty cell, and a double is written in full, with no exponent. */
  public CsvWriter row(@Nullable Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Adds a row. */
  public CsvWriter row(List<? extends @Nullable Object> cells) {
    Object[] safe = cells.stream().map(CsvWriter::cell).toArray();
    try {
      CSVFormat.RFC4180.printRecord(text, safe);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return this;
  }

  private static @Nullable String cell(@Nullable Object value) {
    if (value == null) {
      return null;
    }
    if (value instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    String cell = value.toString();
    return FORMULA.matcher(cell).lookingAt() && !NUMBER.matcher(cell).matches() ? "'" + cell : cell;
  }

  /**
   * The text, to be saved as UTF-8. Excel reads that encoding only after a byte-order mark, which
   * trips up scripts, so there is one only where the text is not plain ASCII.
   */
  public String forSpreadsheet() {
    return text.chars().allMatch(each -> each < 0x80) ? toString() : "\uFEFF" + text;
  }

  /** The text, with no byte-order mark. */
  @Override
  public String toString() {
    return text.toString();
  }
}
