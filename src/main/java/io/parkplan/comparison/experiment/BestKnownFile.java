package io.parkplan.comparison.experiment;

import io.parkplan.lookup.Names;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.TextFiles;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A CSV table of best-known values: a column that names the problem and one with the value. A
 * comparison's own {@code summary.csv} is such a table.
 */
public final class BestKnownFile {
  private static final List<String> NAME = List.of("file", "problem", "instance", "name");
  private static final List<String> VALUE =
      List.of("reference", "bestknown", "bks", "optimum", "best", "fitness", "score", "value");
  private static final List<String> PROVEN =
      List.of("provenoptimal", "proven", "optimal", "referencekind");
  private static final Set<String> YES = Set.of("true", "yes", "y", "1", "x", "provenoptimum");
  private static final Set<String> NO =
      Set.of("", "false", "no", "n", "0", "bestknown", "bestfound");

  /** By the problem's path as the table gives it, in the form of {@link #key}. */
  private final Map<String, BestKnown> values = new HashMap<>();

  private BestKnownFile() {}

  /**
   * Reads a file. Rows whose value is empty or {@code infeasible} are passed over.
   *
   * @throws InvalidInputException for a missing column, a bad cell or two values for one problem
   */
  public static BestKnownFile read(Path file) {
    return parse(TextFiles.read(file), file.toString());
  }

  static BestKnownFile parse(String text, String source) {
    BestKnownFile table = new BestKnownFile();
    for (CsvRow row : CsvRow.readAll(text, source, List.of(NAME, VALUE))) {
      if (row.text(VALUE).isEmpty() || row.text(VALUE).equalsIgnoreCase("infeasible")) {
        continue;
      }
      if (row.text(NAME).isEmpty()) {
        throw row.error("has a value but no problem; name the problem, or delete the row");
      }
      BestKnown value = new BestKnown(row.number(VALUE), isProven(row), published(row));
      BestKnown earlier = table.values.putIfAbsent(key(pathOf(row)), value);
      if (earlier != null && !earlier.equals(value)) {
        throw row.error(InputError.quote(row.text(NAME)) + " has other values above; keep one row");
      }
    }
    return table;
  }

  /**
   * The value for a problem's file. Letter case and the extension do not matter. The row that names
   * the most of the file's folders wins; failing that, the only one with the file's name.
   */
  Optional<BestKnown> find(String path) {
    String wanted = key(path);
    String name = wanted.substring(wanted.lastIndexOf('/'));
    List<String> namesakes = values.keySet().stream().filter(key -> key.endsWith(name)).toList();
    return namesakes.stream()
        .filter(key -> wanted.endsWith(key) || namesakes.size() == 1)
        .max(Comparator.comparingInt(String::length))
        .map(values::get);
  }

  /** A column of sets names the problems' folders, which tells namesakes apart. */
  private static String pathOf(CsvRow row) {
    String set = row.text(List.of("set"));
    return set.isEmpty() || row.text(NAME).contains("/")
        ? row.text(NAME)
        : set + "/" + row.text(NAME);
  }

  private static String key(String path) {
    return "/"
        + Instances.withoutExtension(path)
            .replace('\\', '/')
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^\\./", "");
  }

  private static boolean isProven(CsvRow row) {
    String word = Names.key(row.text(PROVEN));
    if (!YES.contains(word) && !NO.contains(word)) {
      throw row.error(
          InputError.quote(row.text(PROVEN))
              + " does not say whether it is proven; give true or false");
    }
    return YES.contains(word);
  }

  private static BestKnown.@Nullable Published published(CsvRow row) {
    String heuristic = row.text(List.of("publishedheuristic", "heuristic"));
    List<String> score = List.of("heuristicscore");
    List<String> seconds = List.of("heuristicseconds");
    if (heuristic.isEmpty() || row.text(score).isEmpty()) {
      return null;
    }
    return new BestKnown.Published(
        heuristic, row.number(score), row.text(seconds).isEmpty() ? null : row.number(seconds));
  }
}
