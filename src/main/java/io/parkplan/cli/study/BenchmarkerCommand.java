package io.parkplan.cli.study;

import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.comparison.benchmarker.Benchmarker;
import io.parkplan.comparison.experiment.Instance;
import io.parkplan.comparison.experiment.Instances;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code parkplan benchmarker}. */
@Command(description = "Run Timefold's own Benchmarker, to compare solver configurations.")
@SuppressWarnings("NullAway.Init")
final class BenchmarkerCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "PROBLEM",
      description = "Files, folders or bundled parks' names. Default: disneysea-28 and random-60.")
  private List<String> problems = List.of("disneysea-28", "random-60");

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "Your own copy of solver-config/benchmarker.xml.")
  private @Nullable Path config;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "For each run, in place of the file's.")
  private @Nullable Duration time;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: benchmarker-results.")
  private Path out = Path.of("benchmarker-results");

  @Override
  public Integer call() throws IOException {
    Benchmarker benchmarker = config == null ? Benchmarker.bundled() : Benchmarker.read(config);
    if (time != null) {
      benchmarker.setTime(time);
    }
    List<Instance> instances = Instances.load(problems, null);
    spec.commandLine().getErr().println("Benchmarking; --verbose shows Timefold's log.");
    spec.commandLine().getOut().println(Terminal.safe(benchmarker.run(instances, out).toString()));
    return ExitStatus.DONE;
  }
}
