package io.parkplan.io.importer.input;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads and prints numbers as tables have them. */
public final class Numbers {
  private static final int LONGEST = 40;
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?");
  private static final Pattern GROUPED =
      Pattern.compile("([-+]?[1-9]\\d{0,2}([.,'’\\h])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?");

  private static final Pattern FEW_THOUSAND = Pattern.compile("-?[1-9][.,]\\d{3}");

  private Numbers() {}

  /**
   * Reads a number with a decimal point or comma and any separator of thousands.
   *
   * @param thousands whether {@code 1,200} and {@code 1.200}, which could be either, mean 1200
   */
  public static Optional<Double> parse(String text, boolean thousands) {
    if (text.length() > LONGEST) {
      return Optional.empty();
    }
    String number = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
    boolean plain = PLAIN.matcher(number).matches();
    Matcher grouped = GROUPED.matcher(number);
    if ((thousands || !plain) && grouped.matches()) {
      String fraction = Objects.requireNonNullElse(grouped.group(3), "0");
      return Optional.of(
          Double.valueOf(grouped.group(1).replace(grouped.group(2), "") + "." + fraction));
    }
    return plain ? Optional.of(Double.valueOf(number.replace(',', '.'))) : Optional.empty();
  }

  /**
   * Reads the numbers of a column: 1.234 is a thousand and more unless others use decimal points.
   */
  public static Function<String, Optional<Double>> readerOf(Stream<String> column) {
    Set<Integer> decimalMarks =
        column
            .filter(cell -> cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
            .filter(cell -> !FEW_THOUSAND.matcher(cell).matches())
            .map(Numbers::lastMark)
            .collect(Collectors.toSet());
    return cell -> parse(cell, !decimalMarks.contains(lastMark(cell)));
  }

  private static int lastMark(String cell) {
    return cell.lastIndexOf(',') > cell.lastIndexOf('.') ? ',' : '.';
  }

  public static double round(double value, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.round(value * scale) / scale;
  }

  /** With no exponent and no trailing zero. */
  public static String text(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
