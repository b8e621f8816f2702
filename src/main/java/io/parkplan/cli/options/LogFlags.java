package io.parkplan.cli.options;

import io.parkplan.io.importer.WaitHistory;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;

/** Adds the options of {@code import history} that say how to read and fit a log. */
public final class LogFlags implements IModelTransformer {
  @Override
  public CommandSpec transform(CommandSpec command) {
    ImportFlags.add(
        command, Arrays.stream(ImportOption.values()).filter(ImportOption::concernsLogs));
    return command;
  }

  /** The files that were named, and in a folder those that are logs. */
  public static List<Source> logs(List<Path> paths, ImportOptions options) throws IOException {
    List<Source> logs = new ArrayList<>();
    for (Path path : paths) {
      if (!Files.isDirectory(path)) {
        logs.add(ImportFlags.source(path));
        continue;
      }
      try (Stream<Path> files = Files.list(path)) {
        if (!logs.addAll(
            files
                .filter(Files::isRegularFile)
                .sorted()
                .map(Source::of)
                .filter(file -> WaitHistory.isDatedLog(file, options))
                .toList())) {
          throw new InvalidInputException(
              path.toString(),
              "holds no log with dates, times and waits; name a file to see what is wrong with it");
        }
      }
    }
    return logs;
  }
}
