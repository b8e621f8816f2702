package io.parkplan.engine.timefold;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.MoveTally;
import io.parkplan.engine.Parameter;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.engine.paper.Cooling;
import io.parkplan.engine.paper.Metropolis;
import io.parkplan.engine.timefold.bridge.SolverSetup;
import io.parkplan.engine.timefold.model.ExtraConstraints;
import io.parkplan.engine.timefold.model.ParkConstraints;
import io.parkplan.model.Internal;
import io.parkplan.model.ScorePart;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * An engine that runs Timefold Solver as a configuration file says.
 *
 * <pre>{@code
 * Planner planner = Planner.create().withEngine(TimefoldEngine.tuned().withConstraints(stayDry));
 * }</pre>
 */
public final class TimefoldEngine implements Engine {
  private static final Parameter.LocalFile SOLVER_CONFIG =
      new Parameter.LocalFile(
          "solver-config", "A Timefold solver XML to use instead of the bundled one");
  private static final Parameter.Numeric TEMPERATURE =
      new Parameter.Numeric(
          "temperature",
          "The start temperature, in units of fitness. Unless this or cooling is set, both are fitted to the problem and the budget",
          Metropolis.PAPER.startTemperature(),
          0,
          1e9,
          false);
  private static final Parameter.Numeric COOLING =
      new Parameter.Numeric(
          "cooling",
          "What each generation multiplies the temperature by; see temperature",
          Metropolis.PAPER.cooling(),
          0,
          1,
          false);
  private static final Parameter.Numeric GENERATION =
      new Parameter.Numeric(
          "moves-per-generation",
          "The moves between two coolings",
          MoveTally.GENERATION,
          1,
          1e9,
          true);

  private static final TimefoldEngine TUNED =
      bundled(
          "timefold",
          "Parkplan's own ruin-and-recreate kernel; Timefold only confirms its scores",
          false);
  private static final TimefoldEngine NATIVE =
      bundled(
          "timefold-native",
          "Timefold's own local search, tuned, with Parkplan's custom moves",
          false);
  private static final TimefoldEngine STOCK =
      bundled(
          "timefold-stock",
          "Timefold's own local search as it comes, untuned, as a baseline",
          false);
  private static final TimefoldEngine APGA =
      bundled(
          "timefold-apga",
          "Timefold's own local search, with the paper's operators and APGA's acceptance",
          true);

  private final String name;
  private final String description;
  private final boolean metropolis;
  private final SolverFiles files;
  private final List<Object> facts;

  private TimefoldEngine(
      String name, String description, boolean metropolis, SolverFiles files, List<Object> facts) {
    this.name = name;
    this.description = description;
    this.metropolis = metropolis;
    this.files = files;
    this.facts = facts;
  }

  private static TimefoldEngine bundled(String name, String description, boolean metropolis) {
    return new TimefoldEngine(
        name, description, metropolis, new SolverFiles(name, List.of()), List.of());
  }

  /** The default engine, {@code timefold}: Parkplan's kernel as a custom phase. */
  public static TimefoldEngine tuned() {
    return TUNED;
  }

  /** {@code timefold-native}: Timefold selects, scores and accepts every move. */
  public static TimefoldEngine nativeSearch() {
    return NATIVE;
  }

  /** {@code timefold-stock}: Timefold's default construction and local search. */
  public static TimefoldEngine stock() {
    return STOCK;
  }

  /** {@code timefold-apga}: permutation, shift and inversion under the Metropolis rule. */
  public static TimefoldEngine apga() {
    return APGA;
  }

  /**
   * An engine of the same name that also obeys these constraints. Keep it: its first run builds a
   * solver factory, which takes most of a second. For rules that bind every engine, see {@code
   * Planner.withConstraints}.
   */
  public TimefoldEngine withConstraints(ExtraConstraints constraints) {
    List<ExtraConstraints> all = new ArrayList<>(files.extras());
    all.add(constraints);
    return new TimefoldEngine(
        name, description, metropolis, new SolverFiles(name, List.copyOf(all)), facts);
  }

  /** An engine whose constraints also reach these facts. It shares this one's solver factory. */
  public TimefoldEngine withFacts(Collection<?> more) {
    return new TimefoldEngine(
        name,
        description,
        metropolis,
        files,
        Stream.<Object>concat(facts.stream(), more.stream()).toList());
  }

  /** Builds the solver factory now, so that the first search need not wait for it. */
  public void prepare() {
    TimefoldVersion.guard(files::bundled);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<Parameter> parameters() {
    return metropolis
        ? List.of(TEMPERATURE, COOLING, GENERATION, SOLVER_CONFIG)
        : List.of(SOLVER_CONFIG);
  }

  @Override
  public Budget defaultBudget(Settings settings) {
    return withSetup(settings, SolverSetup::ownBudget).orElseGet(this::defaultBudget);
  }

  @Override
  public void search(Search search) {
    withSetup(
        search.settings(),
        setup -> {
          setup.solve(search, facts, metropolis ? cooling(search) : null);
          return search;
        });
  }

  private static Cooling cooling(Search search) {
    Settings settings = search.settings();
    long moves = (long) settings.number(GENERATION);
    return settings.isSet(TEMPERATURE) || settings.isSet(COOLING)
        ? new Cooling(
            new Metropolis(settings.number(TEMPERATURE), settings.number(COOLING)), moves, false)
        : Cooling.fittedTo(search.day(), moves);
  }

  /**
   * What each of the constraints that a run with these settings uses makes of a route; empty if
   * that is just what the built-in rules say.
   */
  @Internal
  public Optional<List<ScorePart>> judge(Day day, List<Stop> route, Settings settings) {
    // With nothing added, only an edit in dev mode can differ, and there the factory is built.
    boolean plain = files.extras().isEmpty() && !settings.isSet(SOLVER_CONFIG);
    return plain && !files.isBundledBuilt()
        ? Optional.empty()
        : withSetup(settings, setup -> setup.judge(day, route, facts));
  }

  @Override
  public List<ScorePart> extraScore(Day day, int[] route) {
    return judge(
            day, Arrays.stream(route).mapToObj(day::stop).toList(), Settings.of(this, Map.of()))
        .orElse(List.of())
        .stream()
        .filter(part -> !isBuiltIn(part))
        .toList();
  }

  /** Whether a part of what {@link #judge} gives bears the name of a built-in constraint. */
  @Internal
  public static boolean isBuiltIn(ScorePart part) {
    return ParkConstraints.BUILT_IN.contains(part.constraint());
  }

  private <T> T withSetup(Settings settings, Function<SolverSetup, T> work) {
    Optional<Path> file = settings.file(SOLVER_CONFIG);
    return TimefoldVersion.guard(
        () -> file.isEmpty() ? work.apply(files.bundled()) : files.with(file.get(), work));
  }
}
