package io.parkplan.cli.park;

import io.parkplan.io.BundledParks;
import io.parkplan.io.ProblemFiles;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.jspecify.annotations.Nullable;

/**
 * Prints or saves a problem that a command has made, which may replace the file that it was made
 * from.
 */
final class ProblemOutput {
  private ProblemOutput() {}

  static Problem toUpdate(String fileOrName) {
    File file = new File(fileOrName);
    if (file.isFile() && file.length() == 0) {
      throw new InvalidInputException(
          fileOrName,
          "is empty, as it is when the shell's > points at it; restore it, and update it with --out instead");
    }
    return BundledParks.loadFileOrName(fileOrName);
  }

  static void write(Problem problem, @Nullable Path file, PrintWriter otherwise)
      throws IOException {
    String json = ProblemFiles.toJson(problem);
    if (file == null) {
      otherwise.print(json);
    } else {
      replace(file, json);
    }
  }

  /** The old file stays whole until the new one is. A link or a device is written through. */
  private static void replace(Path file, String text) throws IOException {
    if (!Files.isRegularFile(file)) {
      Files.writeString(file, text);
      return;
    }
    Path real = file.toRealPath();
    Path draft =
        real.resolveSibling(real.getFileName() + "." + ProcessHandle.current().pid() + ".tmp");
    try {
      Files.copy(real, draft, StandardCopyOption.COPY_ATTRIBUTES);
      Files.writeString(draft, text);
      Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
