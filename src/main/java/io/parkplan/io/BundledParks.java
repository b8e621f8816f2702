package io.parkplan.io;

import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import io.parkplan.model.check.NearestName;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** The parks that come with Parkplan, by name. */
public final class BundledParks {
  private static final List<String> NAMES =
      List.of(
          "tokyo-disneysea",
          "tokyo-disneyland",
          "magic-kingdom",
          "disneysea-28",
          "random-60",
          "harbour-lights");

  private BundledParks() {}

  /** The names, with the real parks first. */
  public static List<String> names() {
    return NAMES;
  }

  /**
   * The problem of that name.
   *
   * @throws InvalidInputException if there is none
   */
  public static Problem load(String name) {
    if (!NAMES.contains(name)) {
      throw new InvalidInputException(
          "", InputError.quote(name) + " is not a bundled park; " + NearestName.hint(name, NAMES));
    }
    try (InputStream in = BundledParks.class.getResourceAsStream("parks/" + name + ".json")) {
      return ProblemFiles.read(Objects.requireNonNull(in, name).readAllBytes(), name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The problem in the file of that name or, if there is no such file, the bundled one. As it reads
   * any path, it is not for names that come over a network.
   *
   * @throws InvalidInputException if there is neither, or the file is bad
   */
  public static Problem loadFileOrName(String fileOrName) {
    Path file;
    try {
      file = Path.of(fileOrName);
    } catch (InvalidPathException e) {
      throw new InvalidInputException(fileOrName, "this is not a valid path; " + e.getReason());
    }
    String name = fileOrName.toLowerCase(Locale.ROOT);
    if (NAMES.contains(name) && !Files.isRegularFile(file)) {
      return load(name);
    }
    if (Files.notExists(file)) {
      throw new InvalidInputException(
          fileOrName,
          "no such file or bundled park; check the path, or " + NearestName.hint(name, NAMES));
    }
    return ProblemFiles.read(file);
  }
}
