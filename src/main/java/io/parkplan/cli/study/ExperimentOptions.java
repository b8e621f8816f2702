package io.parkplan.cli.study;

import io.parkplan.Planner;
import io.parkplan.cli.options.BudgetOptions;
import io.parkplan.cli.options.ParameterOptions;
import io.parkplan.cli.terminal.Terminal;
import io.parkplan.comparison.experiment.BestKnownFile;
import io.parkplan.comparison.experiment.Experiment;
import io.parkplan.comparison.experiment.ExperimentFile;
import io.parkplan.comparison.experiment.Instance;
import io.parkplan.comparison.experiment.Instances;
import io.parkplan.comparison.experiment.Variant;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.model.InvalidInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What to compare: an experiment file, and the options that apply on top of it. */
final class ExperimentOptions {
  private static final Duration LONGEST_UNASKED_RUN = Duration.ofSeconds(5);

  @Parameters(
      paramLabel = "PROBLEM",
      description =
          "Problem files, orienteering instances, folders of them, or bundled parks' names.")
  private List<String> problems = new ArrayList<>();

  @Option(
      names = "--experiment",
      paramLabel = "FILE",
      description = "A JSON file of problems, engine variants and budgets. Options override it.")
  private @Nullable Path file;

  @Option(
      names = {"--engines", "--engine"},
      split = ",",
      paramLabel = "NAME",
      description = "Engines, or the experiment's variants. Default: all.")
  private List<String> engines = new ArrayList<>();

  @Option(names = "--runs", paramLabel = "N", description = "How many seeds. Default: 15.")
  private @Nullable Integer runs;

  @Option(names = "--seed", paramLabel = "N", description = "The first seed. Default: 0.")
  private @Nullable Long firstSeed;

  @Mixin private BudgetOptions budget = new BudgetOptions();

  @Option(
      names = "--warm-up",
      paramLabel = "TIME",
      description = "How long each engine runs unmeasured first. Default: 2s.")
  private @Nullable String warmUp;

  @Option(
      names = "--best-known",
      paramLabel = "FILE",
      description = "A CSV file of values to measure gaps against.")
  private @Nullable Path bestKnown;

  @Option(
      names = "--prove",
      paramLabel = "TIME",
      description = "First give the engine exact this long to prove each unknown optimum.")
  private @Nullable Duration prove;

  @Option(names = "--title", paramLabel = "TEXT", description = "The report's heading.")
  private @Nullable String title;

  @Mixin private ParameterOptions parameters = new ParameterOptions();

  Experiment experiment(Planner planner, PrintWriter err) throws IOException {
    ExperimentFile base =
        file == null ? ExperimentFile.DEFAULTS : ExperimentFile.read(file, planner);
    Budget shared = budget.budget().orElse(base.budget());
    List<Variant> variants = withParameters(variants(base, shared, planner), planner);
    return new Experiment(
        Objects.requireNonNullElse(title, base.title()),
        instances(base, err).stream()
            .map(each -> prove == null ? each : each.withProof(planner, prove, () -> false))
            .toList(),
        variants,
        Objects.requireNonNullElse(runs, base.runs()),
        Objects.requireNonNullElse(firstSeed, base.firstSeed()),
        shared,
        warmUp == null ? base.warmUp() : ExperimentFile.warmUp(warmUp, "--warm-up"));
  }

  private List<Instance> instances(ExperimentFile base, PrintWriter err) throws IOException {
    List<String> sources = problems.isEmpty() ? base.problems() : problems;
    if (sources.isEmpty()) {
      throw new InvalidInputException(
          "PROBLEM", "none is given; name a file, a folder or a bundled park such as disneysea-28");
    }
    Path values = bestKnown == null ? base.bestKnown() : bestKnown;
    List<Instance> instances =
        Instances.load(sources, values == null ? null : BestKnownFile.read(values));
    List<String> lacking =
        instances.stream().filter(each -> each.bestKnown() == null).map(Instance::name).toList();
    if (values != null && !lacking.isEmpty()) {
      String warning =
          "%s has no value for %s of the problems, such as %s; their gaps refer to the best run";
      Terminal.warn(err, List.of(warning.formatted(values, lacking.size(), lacking.get(0))));
    }
    return instances;
  }

  private List<Variant> variants(ExperimentFile base, @Nullable Budget shared, Planner planner) {
    if (!engines.isEmpty()) {
      return engines.stream().map(name -> named(name.strip(), base.engines())).toList();
    }
    return base.engines().isEmpty()
        ? planner.engines().stream().map(engine -> unasked(engine, shared)).toList()
        : base.engines();
  }

  private static Variant named(String name, List<Variant> defined) {
    return defined.stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElse(Variant.of(name));
  }

  /** An engine that nobody asked for by name should not hold up the others for a minute a run. */
  private static Variant unasked(Engine engine, @Nullable Budget shared) {
    Duration own = engine.defaultBudget().timeLimit().orElse(Duration.ZERO);
    return shared == null && own.compareTo(LONGEST_UNASKED_RUN) > 0
        ? new Variant(engine.name(), engine.name(), Map.of(), Budget.time(LONGEST_UNASKED_RUN))
        : Variant.of(engine.name());
  }

  /** Gives each parameter to the engines that have it, unless a variant sets it itself. */
  private List<Variant> withParameters(List<Variant> variants, Planner planner) {
    Map<String, String> given = parameters.values();
    Set<String> unused = new TreeSet<>(given.keySet());
    List<Variant> changed = new ArrayList<>();
    for (Variant variant : variants) {
      Map<String, String> values = new HashMap<>(given);
      values
          .keySet()
          .retainAll(
              planner.engine(variant.engine()).parameters().stream().map(Parameter::name).toList());
      unused.removeAll(values.keySet());
      values.putAll(variant.parameters());
      changed.add(new Variant(variant.name(), variant.engine(), values, variant.budget()));
    }
    if (!unused.isEmpty()) {
      throw new InvalidInputException(
          String.join(", ", unused),
          "none of these engines has such a parameter; 'parkplan list engines' shows theirs");
    }
    return changed;
  }
}
