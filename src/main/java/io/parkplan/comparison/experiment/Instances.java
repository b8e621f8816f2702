package io.parkplan.comparison.experiment;

import io.parkplan.io.BundledParks;
import io.parkplan.io.importer.benchmark.Orienteering;
import io.parkplan.io.importer.benchmark.TimeDependentFiles;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Loads the problems of a comparison from files, folders and the bundled parks. */
public final class Instances {
  private static final Pattern EXTENSION = Pattern.compile("(?i)\\.(json|txt|oplib|op|optw)$");
  private static final Pattern ORIENTEERING = Pattern.compile("(?i)\\.(txt|oplib|op|optw)$");
  private static final Pattern NOT_A_PROBLEM = Pattern.compile("(?i)^(\\.|readme|licen[cs]e)");
  private static final int DEEPEST_FOLDER = 4;

  private Instances() {}

  /**
   * Loads each file, and each folder's files. A problem is named after its file, and after its
   * folder too where two would share a name. Its folder is its set.
   *
   * @param known the values to measure against, if any
   * @throws InvalidInputException for a bad file, or a folder without problems
   */
  public static List<Instance> load(List<String> sources, @Nullable BestKnownFile known)
      throws IOException {
    Map<Path, String> files = new LinkedHashMap<>();
    for (String source : sources) {
      expand(source)
          .forEach(file -> files.putIfAbsent(Path.of(file).toAbsolutePath().normalize(), file));
    }
    Map<String, Long> uses =
        files.keySet().stream()
            .collect(Collectors.groupingBy(Instances::stem, Collectors.counting()));
    List<Instance> instances = new ArrayList<>();
    files.forEach(
        (path, spelling) -> {
          Problem problem = read(spelling);
          String set = Files.isRegularFile(path) ? nameOf(path.getParent()) : "";
          boolean unique = uses.getOrDefault(stem(path), 1L) == 1 || set.isEmpty();
          instances.add(
              new Instance(
                  unique ? stem(path) : set + "/" + stem(path),
                  problem,
                  set,
                  known == null ? null : known.find(path.toString()).orElse(null)));
        });
    return instances;
  }

  private static List<String> expand(String source) throws IOException {
    Path folder = Path.of(source);
    if (!Files.isDirectory(folder) || BundledParks.names().contains(source)) {
      return List.of(source);
    }
    try (Stream<Path> paths = Files.walk(folder, DEEPEST_FOLDER, FileVisitOption.FOLLOW_LINKS)) {
      List<String> files =
          paths
              .filter(path -> EXTENSION.matcher(nameOf(path)).find() && Files.isRegularFile(path))
              .filter(path -> !NOT_A_PROBLEM.matcher(nameOf(path)).find())
              .filter(path -> !TimeDependentFiles.isTable(nameOf(path)))
              .map(Path::toString)
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InvalidInputException(
            source,
            "holds no problems; their files end in .json, .txt (OPTW, TD-OP, TD-OPTW) or .oplib");
      }
      return files;
    }
  }

  private static Problem read(String source) {
    return ORIENTEERING.matcher(source).find()
        ? Orienteering.read(Path.of(source))
        : BundledParks.loadFileOrName(source);
  }

  static String withoutExtension(String name) {
    return EXTENSION.matcher(name).replaceFirst("");
  }

  private static String stem(Path file) {
    return withoutExtension(nameOf(file));
  }

  private static String nameOf(@Nullable Path path) {
    return path == null ? "" : Objects.toString(path.getFileName(), "");
  }
}
