package io.parkplan.comparison.output;

import io.parkplan.io.export.CsvWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows of text for a file or a terminal. Numbers have a decimal point in every locale. */
public final class ResultTable {
  private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d./]*(E-\\d+)?");
  private static final Pattern MARKDOWN_SIGNS = Pattern.compile("[\\\\|*_`<>\\[\\]&~$]");

  private final String caption;
  private final List<String> headings;
  private final List<List<String>> rows = new ArrayList<>();

  ResultTable(String caption, String... headings) {
    this.caption = caption;
    this.headings = List.of(headings);
  }

  void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(Object::toString).toList());
  }

  /** With that many decimals; empty for null. */
  static String number(@Nullable Double value, int decimals) {
    return value == null
        ? ""
        : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** With that many significant digits, and an exponent if it is tiny. */
  static String significant(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).toString();
  }

  public String caption() {
    return caption;
  }

  public List<String> headings() {
    return headings;
  }

  public List<List<String>> rows() {
    return List.copyOf(rows);
  }

  /** Whether a column holds only numbers, and so lines up on the right. */
  public boolean isNumeric(int column) {
    return rows.stream()
        .map(row -> row.get(column))
        .allMatch(cell -> cell.isEmpty() || NUMBER.matcher(cell).matches());
  }

  /** With Unix line ends, as these files are mostly read by scripts. */
  String toCsv() {
    CsvWriter csv = new CsvWriter().row(headings);
    rows.forEach(csv::row);
    return csv.toString().replace("\r\n", "\n");
  }

  String toMarkdown() {
    return markdown(caption)
        + "\n\n"
        + lines(List.of(headings), ResultTable::markdown, "| ", " | ", " |\n")
        + alignments("|", "---|", "--:|")
        + "\n"
        + lines(rows, ResultTable::markdown, "| ", " | ", " |\n");
  }

  /** A {@code longtable} with {@code booktabs} rules, which breaks across pages. */
  String toLatex() {
    return """
    {\\footnotesize\\setlength{\\tabcolsep}{4pt}
    \\begin{longtable}{%s}
    \\caption{%s} \\\\
    \\toprule
    %s\\midrule
    \\endfirsthead
    \\toprule
    %3$s\\midrule
    \\endhead
    %s\\bottomrule
    \\end{longtable}}
    """
        .formatted(
            alignments("", "l", "r"),
            latex(caption),
            lines(List.of(headings), ResultTable::latex, "", " & ", " \\\\\n"),
            lines(rows, ResultTable::latex, "", " & ", " \\\\\n"));
  }

  private String alignments(String start, String left, String right) {
    return IntStream.range(0, headings.size())
        .mapToObj(column -> isNumeric(column) ? right : left)
        .collect(Collectors.joining("", start, ""));
  }

  private static String lines(
      List<List<String>> rows, UnaryOperator<String> escape, String start, String gap, String end) {
    return rows.stream()
        .map(row -> row.stream().map(escape).collect(Collectors.joining(gap, start, end)))
        .collect(Collectors.joining());
  }

  static String markdown(String text) {
    return MARKDOWN_SIGNS.matcher(text.replaceAll("\\R", " ")).replaceAll("\\\\$0");
  }

  static String latex(String text) {
    return text.replaceAll("\\R", " ")
        .codePoints()
        .mapToObj(
            sign ->
                switch (sign) {
                  case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) sign;
                  case '[', ']', '*' -> "{" + (char) sign + "}";
                  case '\\' -> "\\textbackslash{}";
                  case '~' -> "\\textasciitilde{}";
                  case '^' -> "\\textasciicircum{}";
                  case '<' -> "\\textless{}";
                  case '>' -> "\\textgreater{}";
                  case '|' -> "\\textbar{}";
                  default -> Character.toString(sign);
                })
        .collect(Collectors.joining());
  }
}
