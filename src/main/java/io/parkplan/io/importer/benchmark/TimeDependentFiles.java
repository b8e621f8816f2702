package io.parkplan.io.importer.benchmark;

import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that make up one time-dependent instance: the instance, and its tables of numbers. */
public final class TimeDependentFiles {
  private static final Pattern TABLE =
      Pattern.compile("(?i)(arc_cat_\\d+|speedmatrix|(ti)?tt\\d+)\\.txt(\\.gz)?");

  private TimeDependentFiles() {}

  /** Whether the text is that of an instance of either kind. */
  public static boolean recognises(String text) {
    return TdopReader.recognises(text) || TdoptwReader.recognises(text);
  }

  /** Whether a file has the name of one of the tables that the sets come with. */
  public static boolean isTable(String fileName) {
    return TABLE.matcher(fileName).matches();
  }

  /** The instance, and the tables that stand beside it under the names that the sets give them. */
  public static List<Source> withTables(Path file) {
    Source instance = Source.of(file);
    String text = NumberTable.textOf(instance);
    String map = Source.stem(instance.name()).replaceFirst("^\\D*(\\d*).*", "$1");
    String names =
        TdoptwReader.recognises(text)
            ? "(?i)tt" + TdoptwReader.nodeCount(text, instance.name()) + "\\.txt(\\.gz)?"
            : "(?i)(arc_cat_" + map + "|speedmatrix)\\.txt(\\.gz)?";
    // A table that is there both packed and unpacked is taken once.
    Map<String, Source> tables = new TreeMap<>();
    try (Stream<Path> beside = Files.list(file.toAbsolutePath().resolveSibling(""))) {
      beside
          .map(path -> String.valueOf(path.getFileName()))
          .filter(name -> name.matches(names))
          .sorted()
          .forEach(
              name ->
                  tables.putIfAbsent(
                      name.replaceFirst("\\..*", ""), Source.of(file.resolveSibling(name))));
    } catch (IOException e) {
      throw instance.unreadable(e);
    }
    return Stream.concat(Stream.of(instance), tables.values().stream()).toList();
  }

  /** Reads the files, in any order: what each is shows in its content. */
  public static Problem read(List<Source> sources) {
    Map<Source, String> instances = new LinkedHashMap<>();
    List<NumberTable> tables = new ArrayList<>();
    for (Source source : sources) {
      String text = NumberTable.textOf(source);
      if (recognises(text)) {
        instances.put(source, text);
      } else {
        tables.add(new NumberTable(text, source.name()));
      }
    }
    if (instances.size() != 1) {
      throw new InvalidInputException(
          "",
          "found "
              + instances.size()
              + " instances among the files; give one with its tables. A TD-OP instance starts with the lines n, m and tmax, and a TD-OPTW instance with its node count and time budget");
    }
    String name = instances.keySet().iterator().next().name();
    String text = instances.values().iterator().next();
    return TdopReader.recognises(text)
        ? TdopReader.read(text, name, tables)
        : TdoptwReader.read(text, name, tables);
  }
}
