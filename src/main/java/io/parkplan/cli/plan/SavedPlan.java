package io.parkplan.cli.plan;

import io.parkplan.io.PlanFiles;
import io.parkplan.io.json.Json;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** Saves a plan without losing anything: not a file of another kind, nor the plan it replaces. */
final class SavedPlan {
  private SavedPlan() {}

  static void checkWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InvalidInputException(
          "--save", file + " is not in a folder that exists; check the path");
    }
    if (Files.exists(file) && !isReplaceable(file)) {
      throw new InvalidInputException(
          "--save", file + " exists and is not a plan; choose another name, or remove it");
    }
  }

  private static boolean isReplaceable(Path file) {
    try {
      return Files.isRegularFile(file) && (Files.size(file) == 0 || Json.parse(file).has("route"));
    } catch (IOException | InvalidInputException e) {
      return false;
    }
  }

  static void write(Plan plan, Path file) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path draft =
        target.resolveSibling(target.getFileName() + "." + ProcessHandle.current().pid() + ".part");
    try {
      Files.writeString(draft, PlanFiles.toJson(plan));
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
