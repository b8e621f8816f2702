package io.parkplan.cli.park;

import io.parkplan.cli.options.ImportFlags;
import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.Importer;
import io.parkplan.io.importer.benchmark.TimeDependentFiles;
import io.parkplan.io.importer.feed.FeedClient;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code parkplan import FORMAT}. */
@Command
final class ImportFormatCommand implements Callable<Integer> {
  private final ImportFormat format;
  private final Live live = new Live();

  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description = "The files, in any order; - for standard input.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = "--into",
      paramLabel = "PROBLEM",
      description = "Update this problem file or bundled park, and keep its edits.")
  private @Nullable String into;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write here instead of printing. It may be the --into file.")
  private @Nullable Path out;

  @Option(
      names = "--explain",
      description = "Show how each column and the first rows are understood, and write nothing.")
  private boolean explain;

  /** The options of the formats that can be fetched. */
  static final class Live {
    @Option(
        names = {"--live", "--park-id"},
        paramLabel = "ID",
        description = "Fetch the park with this id from the service.")
    private @Nullable String parkId;

    @Option(
        names = "--base-url",
        paramLabel = "URL",
        description = "The service's address, for a mirror or a test.")
    private @Nullable String base;

    @Option(
        names = "--timeout",
        paramLabel = "TIME",
        description = "The limit for each request. Default: 20s.")
    private Duration timeout = Duration.ofSeconds(20);
  }

  private ImportFormatCommand(ImportFormat format) {
    this.format = format;
  }

  static CommandSpec of(ImportFormat format) {
    ImportFormatCommand command = new ImportFormatCommand(format);
    CommandSpec spec = CommandSpec.forAnnotatedObject(command);
    if (format.isFeed()) {
      spec.addMixin("live", CommandSpec.forAnnotatedObject(command.live));
    }
    ImportFlags.add(
        spec, Arrays.stream(ImportOption.values()).filter(option -> option.appliesTo(format)));
    spec.usageMessage().description(format.description());
    return spec;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    PrintWriter err = spec.commandLine().getErr();
    ImportOptions options = ImportFlags.read(spec);
    Problem base = into == null ? null : ProblemOutput.toUpdate(into);
    List<Source> sources =
        new ArrayList<>(
            format.hasTables() && files.size() == 1 && Files.isRegularFile(files.get(0))
                ? TimeDependentFiles.withTables(files.get(0))
                : files.stream().map(ImportFlags::source).toList());
    if (live.parkId != null) {
      FeedClient client =
          new FeedClient(
              format,
              live.base,
              live.timeout,
              notice -> {
                Terminal.warn(err, List.of(notice));
                err.flush();
              });
      options = options.with(ImportOption.FEED_ID, live.parkId);
      sources.addAll(client.fetch(live.parkId, options.date(ImportOption.DATE).orElse(null)));
    } else if (format.isFeed() && (sources.isEmpty() || live.base != null)) {
      throw new InvalidInputException(
          "", "give saved responses as files, or fetch a park with --live ID");
    }
    Imported imported = Importer.read(format, sources, base, options);
    Terminal.warn(err, imported.warnings());
    if (explain) {
      spec.commandLine().getOut().print(ReadingText.of(imported));
    } else {
      ProblemOutput.write(imported.problem(), out, spec.commandLine().getOut());
    }
    return ExitStatus.DONE;
  }
}
