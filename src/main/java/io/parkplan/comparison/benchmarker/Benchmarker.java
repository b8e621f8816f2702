package io.parkplan.comparison.benchmarker;

import ai.timefold.solver.benchmark.api.PlannerBenchmarkException;
import ai.timefold.solver.benchmark.api.PlannerBenchmarkFactory;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.ProblemBenchmarksConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.parkplan.comparison.experiment.Instance;
import io.parkplan.io.ProblemFiles;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.TextFiles;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A Benchmarker configuration, which is given its problems and its folder when it runs. */
public final class Benchmarker {
  private static final String BUNDLED = "io/parkplan/solver-config/benchmarker.xml";
  private static final String KERNEL_SECONDS = "seconds";

  private final PlannerBenchmarkConfig config;
  private final String source;
  private final SolverBenchmarkConfig inherited;

  private Benchmarker(PlannerBenchmarkConfig config, String source) {
    this.config = config;
    this.source = source;
    inherited =
        Objects.requireNonNullElseGet(
            config.getInheritedSolverBenchmarkConfig(), SolverBenchmarkConfig::new);
    config.setInheritedSolverBenchmarkConfig(inherited);
  }

  /** The configuration of {@code solver-config/benchmarker.xml}. */
  public static Benchmarker bundled() {
    return new Benchmarker(
        PlannerBenchmarkConfig.createFromXmlResource(BUNDLED), "benchmarker.xml");
  }

  /**
   * A configuration of the user's: XML, or a FreeMarker template of it if the name ends in .ftl.
   *
   * @throws InvalidInputException if Timefold cannot read it
   */
  public static Benchmarker read(Path file) {
    StringReader xml = new StringReader(TextFiles.read(file).strip());
    try {
      return new Benchmarker(
          file.toString().endsWith(".ftl")
              ? PlannerBenchmarkConfig.createFromFreemarkerXmlReader(xml)
              : PlannerBenchmarkConfig.createFromXmlReader(xml),
          file.toString());
    } catch (RuntimeException e) {
      // The exception for bad XML is of a class that is internal to Timefold.

      throw refusal(file.toString(), e);
    }
  }

  /** Gives every solver this long for each problem, whatever the file says. */
  public void setTime(Duration time) {
    List<SolverBenchmarkConfig> all = new ArrayList<>(List.of(inherited));
    Optional.ofNullable(config.getSolverBenchmarkConfigList()).ifPresent(all::addAll);
    all.stream()
        .flatMap(each -> Stream.ofNullable(each.getSolverConfig()))
        .forEach(solver -> setTime(solver, time));
  }

  private static void setTime(SolverConfig solver, Duration time) {
    solver.setTerminationConfig(
        new TerminationConfig().withMillisecondsSpentLimit(Math.max(1, time.toMillis())));
    // The kernel plans its cooling ahead, and a phase cannot see the solver's termination.
    Stream.ofNullable(solver.getPhaseConfigList())
        .flatMap(List::stream)
        .filter(CustomPhaseConfig.class::isInstance)
        .flatMap(phase -> Stream.ofNullable(((CustomPhaseConfig) phase).getCustomProperties()))
        .forEach(
            properties ->
                properties.replace(KERNEL_SECONDS, Double.toString(time.toNanos() / 1e9)));
  }

  /**
   * Runs every solver on every problem, and returns the report's page.
   *
   * @throws InvalidInputException if Timefold refuses the configuration
   */
  public Path run(List<Instance> instances, Path folder) throws IOException {
    // The Benchmarker names a problem only if it has read it from a file.
    Path copies = Files.createDirectories(folder.resolve("problems"));
    List<File> files = new ArrayList<>();
    for (Instance instance : instances) {
      Path file = copies.resolve(instance.name().replace('/', '-') + ".input.json");
      files.add(Files.writeString(file, ProblemFiles.toJson(instance.problem())).toFile());
    }
    ProblemBenchmarksConfig problems =
        Objects.requireNonNullElseGet(
            inherited.getProblemBenchmarksConfig(), ProblemBenchmarksConfig::new);
    problems.setSolutionFileIOClass(DayPlanFileIo.class);
    problems.setInputSolutionFileList(files);
    inherited.setProblemBenchmarksConfig(problems);
    config.setBenchmarkDirectory(folder.toFile());
    List<Path> earlier = reports(folder);
    try {
      PlannerBenchmarkFactory.create(config).buildPlannerBenchmark().benchmark();
    } catch (IllegalArgumentException | IllegalStateException | PlannerBenchmarkException e) {
      throw refusal(source, e);
    }
    return reports(folder).stream()
        .filter(report -> !earlier.contains(report))
        .findFirst()
        .orElseThrow();
  }

  /** Each run makes a folder for its report, and Timefold's public types do not say which. */
  private static List<Path> reports(Path folder) throws IOException {
    try (Stream<Path> runs = Files.list(folder)) {
      return runs.map(run -> run.resolve("index.html")).filter(Files::exists).toList();
    }
  }

  private static InvalidInputException refusal(String source, RuntimeException complaint) {
    Throwable cause = complaint;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    return new InvalidInputException(
        source,
        "Timefold's Benchmarker stopped: %s Compare the file with solver-config/benchmarker.xml."
            .formatted(String.valueOf(cause.getMessage()).replaceAll("\\s+", " ")));
  }
}
