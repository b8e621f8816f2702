package io.parkplan.comparison.run;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.comparison.experiment.Design;
import io.parkplan.comparison.experiment.Designs;
import io.parkplan.comparison.experiment.Environment;
import io.parkplan.comparison.experiment.Experiment;
import io.parkplan.comparison.experiment.Instance;
import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.comparison.experiment.RunTrace;
import io.parkplan.comparison.experiment.Shard;
import io.parkplan.comparison.experiment.Variant;
import io.parkplan.comparison.output.Results;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Trace;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Plan;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Runs an experiment, one search at a time on the calling thread. The variants take turns on each
 * problem and seed, in rotating order, so that a machine that drifts treats them alike.
 */
public final class Runner {
  private static final int WARM_UP_SLICES = 4;

  private final Planner planner;
  private final Experiment experiment;
  private final Design design;

  /**
   * Checks the experiment, and runs nothing yet.
   *
   * @throws InvalidInputException for an unknown engine or parameter, or a value out of range
   */
  public Runner(Planner planner, Experiment experiment) {
    this.planner = planner;
    this.experiment = experiment;
    design = Designs.of(experiment, planner);
  }

  /**
   * Runs everything, in memory. A run that is cut short by {@code cancelled} or an interrupt is
   * dropped, as it had less than its budget.
   *
   * @param afterEachRun hears of the results so far
   */
  public Results run(Consumer<Results> afterEachRun, BooleanSupplier cancelled) {
    return run(List.of(), run -> {}, afterEachRun, cancelled);
  }

  /**
   * The same, but it goes on after runs that were made earlier. {@code finished} hears of each new
   * one.
   */
  public Results run(
      List<RunResult> earlier,
      Consumer<RunResult> finished,
      Consumer<Results> afterEachRun,
      BooleanSupplier cancelled) {
    List<Environment> environments = List.of(environment(""));
    List<RunResult> runs = new ArrayList<>(earlier);
    Set<RunResult.Key> made = earlier.stream().map(RunResult::key).collect(Collectors.toSet());
    execute(
        schedule(Shard.WHOLE).stream().filter(key -> !made.contains(key)).toList(),
        run -> {
          finished.accept(run);
          runs.add(run);
          afterEachRun.accept(new Results(design, environments, runs));
        },
        cancelled);
    return new Results(design, environments, runs);
  }

  Environment environment(String command) {
    return Environment.current(command, experiment.warmUp());
  }

  Design design() {
    return design;
  }

  /** A shard's runs, in the order in which to make them. */
  List<RunResult.Key> schedule(Shard shard) {
    List<RunResult.Key> keys = new ArrayList<>();
    int problems = experiment.problems().size();
    for (int block = 0; block < problems * experiment.runs(); block++) {
      if (shard.holds(block)) {
        int round = block / problems;
        String problem = experiment.problems().get(block % problems).name();
        long seed = design.seeds().get(round);
        List<Variant> turns = new ArrayList<>(experiment.engines());
        Collections.rotate(turns, -(round + block % problems));
        turns.forEach(variant -> keys.add(new RunResult.Key(problem, variant.name(), seed)));
      }
    }
    return keys;
  }

  /** Warms up the variants that these runs need, then makes the runs. */
  void execute(
      List<RunResult.Key> keys, Consumer<RunResult> finished, BooleanSupplier cancellation) {
    BooleanSupplier cancelled =
        () -> cancellation.getAsBoolean() || Thread.currentThread().isInterrupted();
    keys.stream()
        .map(RunResult.Key::engine)
        .distinct()
        .forEach(name -> warmUp(variant(name), cancelled));
    for (RunResult.Key key : keys) {
      if (cancelled.getAsBoolean()) {
        return;
      }
      RunResult run = measure(key, cancelled);
      if (!cancelled.getAsBoolean()) {
        finished.accept(run);
      }
    }
  }

  private void warmUp(Variant variant, BooleanSupplier cancelled) {
    Duration slice = experiment.warmUp().dividedBy(WARM_UP_SLICES);
    if (slice.isZero()) {
      return;
    }
    PlanOptions options = options(variant, cancelled).withBudget(Budget.time(slice));
    List<Instance> problems = experiment.problems();
    long spent = 0;
    // An engine that ends early runs again, until it has searched for the whole time.
    for (int i = 0; spent < experiment.warmUp().toMillis() && !cancelled.getAsBoolean(); i++) {
      Instance instance = problems.get(i % WARM_UP_SLICES * problems.size() / WARM_UP_SLICES);
      long start = System.nanoTime();
      Plan plan = plan(instance, options.withSeed(-1L - i).withListener(new Improvements()));
      long withSetUp = Duration.ofNanos(System.nanoTime() - start).toMillis();
      spent += i == 0 ? Objects.requireNonNull(plan.run()).millis() : Math.max(1, withSetUp);
    }
  }

  private RunResult measure(RunResult.Key key, BooleanSupplier cancelled) {
    Instance instance = named(experiment.problems(), Instance::name, key.problem());
    Variant variant = variant(key.engine());
    Improvements history = new Improvements();
    AtomicReference<Trace> trace = new AtomicReference<>();
    PlanOptions options =
        options(variant, cancelled)
            .withSeed(key.seed())
            .withListener(history)
            .withTraceListener(trace::set);
    Plan plan =
        plan(
            instance, Designs.budget(variant, experiment).map(options::withBudget).orElse(options));
    Day day = Day.of(instance.problem());
    int[] route = plan.route().stream().mapToInt(day::indexOf).toArray();
    RouteScore score = new Evaluator(day).score(route, route.length);
    Plan.Run effort = Objects.requireNonNull(plan.run());
    return new RunResult(
        key,
        score,
        plan.provenOptimal(),
        plan.upperBound(),
        effort.millis(),
        effort.evaluations(),
        plan.route().stream().map(Stop::toString).toList(),
        history.endingAt(score.fitness()),
        RunTrace.of(Objects.requireNonNull(trace.get())));
  }

  private Plan plan(Instance instance, PlanOptions options) {
    try {
      return planner.plan(instance.problem(), options);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.errors().stream()
              .map(error -> new InputError(instance.name(), error.toString()))
              .toList());
    }
  }

  private static PlanOptions options(Variant variant, BooleanSupplier cancelled) {
    PlanOptions options =
        PlanOptions.defaults().withEngine(variant.engine()).withCancellation(cancelled);
    for (Map.Entry<String, String> parameter : variant.parameters().entrySet()) {
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    return options;
  }

  private Variant variant(String name) {
    return named(experiment.engines(), Variant::name, name);
  }

  private static <T> T named(List<T> items, Function<T, String> nameOf, String name) {
    return items.stream().filter(item -> nameOf.apply(item).equals(name)).findFirst().orElseThrow();
  }
}
