package io.parkplan.io.importer;

import io.parkplan.io.ProblemFiles;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.Attraction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** The small files under {@code cases}, each of a kind that people really have. */
final class Cases {
  static final Path FOLDER =
      Path.of(
          System.getProperty("parkplan.root", ""),
          "src/test/resources/io/parkplan/io/importer/cases");

  private Cases() {}

  static Path folder(int number) {
    return Arrays.stream(FOLDER.toFile().listFiles())
        .filter(each -> each.getName().startsWith("%02d-".formatted(number)))
        .findFirst()
        .orElseThrow()
        .toPath();
  }

  /** Imports a case's files. A word with a space is an option. */
  static Imported read(int number, ImportFormat format, String... words) {
    Path park = folder(number).resolve("park.json");
    return Importer.read(
        format,
        Arrays.stream(words)
            .filter(word -> !word.contains(" "))
            .map(file -> Source.of(folder(number).resolve(file)))
            .toList(),
        Files.exists(park) ? ProblemFiles.read(park) : null,
        Imports.options(
            Arrays.stream(words).filter(word -> word.contains(" ")).toArray(String[]::new)));
  }

  static List<Attraction> rides(Imported imported) {
    return imported.problem().park().attractions();
  }

  static List<Double> waits(Imported imported, String id, String... times) {
    return Arrays.stream(times).map(time -> Imports.waitAt(imported, id, time)).toList();
  }
}
