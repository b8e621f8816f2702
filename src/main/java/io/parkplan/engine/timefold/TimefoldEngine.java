package io.parkplan.engine.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.impl.localsearch.decider.acceptor.Acceptor;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.engine.paper.Metropolis;
import io.parkplan.engine.timefold.model.DayPlan;
import io.parkplan.engine.timefold.model.ExtraConstraints;
import io.parkplan.engine.timefold.move.MetropolisAcceptor;
import io.parkplan.model.ScorePart;
import io.parkplan.schedule.Day;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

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
          "The start temperature, in units of fitness",
          Metropolis.PAPER.startTemperature(),
          0,
          1e9,
          false);
  private static final Parameter.Numeric COOLING =
      new Parameter.Numeric(
          "cooling",
          "What each generation multiplies the temperature by",
          Metropolis.PAPER.cooling(),
          0,
          1,
          false);
  private static final Parameter.Numeric GENERATION =
      new Parameter.Numeric(
          "moves-per-generation", "The moves between two coolings", 200, 1, 1e9, true);

  private static final TimefoldEngine TUNED =
      new TimefoldEngine(
          "timefold", "Timefold with ruin and recreate, annealing and restarts", false, List.of());
  private static final TimefoldEngine STOCK =
      new TimefoldEngine("timefold-stock", "Timefold as it comes, as a baseline", false, List.of());
  private static final TimefoldEngine APGA =
      new TimefoldEngine(
          "timefold-apga",
          "Timefold with the paper's operators and APGA's annealing",
          true,
          List.of());

  private final String name;
  private final String description;
  private final boolean metropolis;
  private final List<ExtraConstraints> extras;
  private final SolverSetups setups;

  private TimefoldEngine(
      String name, String description, boolean metropolis, List<ExtraConstraints> extras) {
    this.name = name;
    this.description = description;
    this.metropolis = metropolis;
    this.extras = extras;
    setups = new SolverSetups(name, extras);
  }

  /** The default engine, {@code timefold}. */
  public static TimefoldEngine tuned() {
    return TUNED;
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
   * solver factory, which takes most of a second.
   */
  public TimefoldEngine withConstraints(ExtraConstraints constraints) {
    List<ExtraConstraints> all = new ArrayList<>(extras);
    all.add(constraints);
    return new TimefoldEngine(name, description, metropolis, List.copyOf(all));
  }

  /** Builds the solver factory now, so that the first search need not wait for it. */
  public void prepare() {
    setups.bundled();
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
  public void search(Search search) {
    Optional<Path> file = search.settings().file(SOLVER_CONFIG);
    if (file.isEmpty()) {
      solve(setups.bundled(), search);
      return;
    }
    try {
      solve(setups.read(file.get()), search);
    } catch (IllegalArgumentException | IllegalStateException | UnsupportedOperationException e) {
      throw SolverSetups.refusal(file.get(), e);
    }
  }

  private void solve(SolverSetup setup, Search search) {
    Settings settings = search.settings();
    Supplier<Acceptor<DayPlan>> acceptor =
        () ->
            new MetropolisAcceptor(
                new Metropolis(settings.number(TEMPERATURE), settings.number(COOLING)),
                (long) settings.number(GENERATION));
    Solver<DayPlan> solver = new SolverRun(setup, search, metropolis ? acceptor : null).build();
    solver.solve(DayPlan.of(search));
  }

  @Override
  public List<ScorePart> extraScore(Day day, int[] route) {
    // Without a host's constraints, only an edit in dev mode adds one, and a search has seen that.
    return extras.isEmpty() && !setups.isBundledBuilt()
        ? List.of()
        : setups.bundled().foreignScore(day, route);
  }
}
