package io.parkplan.cli.study;

import io.parkplan.comparison.output.Results;
import io.parkplan.comparison.run.ResultFolder;
import io.parkplan.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code parkplan merge}. */
@Command(description = "Join the shards of a comparison, and write the report on all their runs.")
@SuppressWarnings("NullAway.Init")
final class MergeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(arity = "1..*", paramLabel = "DIR", description = "Folders that compare wrote.")
  private List<Path> sources;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. A single folder is its own default.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    if (out == null && sources.size() > 1) {
      throw new InvalidInputException("--out", "is missing; name a folder for the joined results");
    }
    Path folder = Objects.requireNonNullElse(out, sources.get(0));
    Results results =
        new ResultFolder(folder).merge(sources.stream().map(ResultFolder::new).toList());
    return ComparisonOutput.print(results, folder, spec.commandLine());
  }
}
