package io.parkplan;

import io.parkplan.engine.Engine;
import io.parkplan.engine.Search;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.explain.Timetable;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;

/**
 * Plans a day. A planner is thread-safe and prints nothing; make one and keep it.
 *
 * <pre>{@code
 * Plan plan = Planner.create().plan(Problem.of(park, party));
 * }</pre>
 */
public final class Planner {
  private final Map<String, Engine> engines;

  private Planner(Map<String, Engine> engines) {
    this.engines = engines;
  }

  /** A planner with the built-in engines and those that {@link ServiceLoader} finds. */
  public static Planner create() {
    Map<String, Engine> engines = new LinkedHashMap<>();
    BuiltInEngines.all().forEach(engine -> engines.put(engine.name(), engine));
    for (Engine engine : ServiceLoader.load(Engine.class)) {
      if (engines.putIfAbsent(engine.name(), engine) != null) {
        throw new InvalidInputException(
            engine.getClass().getName(),
            "another engine is already called \"" + engine.name() + "\"; rename this one");
      }
    }
    return new Planner(engines);
  }

  /** A planner that also has this engine, in place of any of the same name. */
  public Planner withEngine(Engine engine) {
    Map<String, Engine> all = new LinkedHashMap<>(engines);
    all.put(engine.name(), engine);
    return new Planner(all);
  }

  /** The engines to choose from, the default first. */
  public List<Engine> engines() {
    return List.copyOf(engines.values());
  }

  /**
   * The engine of that name.
   *
   * @throws InvalidInputException if there is none
   */
  public Engine engine(String name) {
    Engine engine = engines.get(name);
    if (engine == null) {
      throw new InvalidInputException(
          "engine",
          "\"" + name + "\" is unknown; choose from " + String.join(", ", engines.keySet()));
    }
    return engine;
  }

  /** Plans with the default engine, for a second. */
  public Plan plan(Problem problem) {
    return plan(problem, PlanOptions.defaults());
  }

  /**
   * Searches for the best plan. If the requirements clash, the plan keeps as many as it can and is
   * not {@link Plan#feasible() feasible}. Interrupting the thread ends the search early.
   *
   * @throws InvalidInputException for an unknown engine or parameter, or a value out of range
   */
  public Plan plan(Problem problem, PlanOptions options) {
    Engine engine = engine(options.engine());
    Day day = Day.of(problem);
    List<Search> searches = new SearchTeam(options).run(engine, day);
    long millis = searches.stream().mapToLong(each -> each.elapsed().toMillis()).max().orElse(0);
    long evaluations = searches.stream().mapToLong(Search::evaluations).sum();
    int[] route = Collections.max(searches, Comparator.comparing(Search::bestScore)).bestRoute();
    Plan plan =
        Timetable.of(
            day, Arrays.stream(route).mapToObj(day::stop).toList(), engine.extraScore(day, route));
    boolean proven = plan.feasible() && searches.stream().anyMatch(Search::isProvenOptimal);
    double bound =
        proven
            ? plan.fitness()
            : searches.stream().mapToDouble(Search::upperBound).min().orElseThrow();
    return new Plan(
        plan.feasible(),
        plan.fitness(),
        proven,
        Double.isFinite(bound) ? Math.max(bound, plan.fitness()) : null,
        plan.park(),
        plan.party(),
        plan.route(),
        plan.stops(),
        plan.totals(),
        plan.skipped(),
        plan.score(),
        plan.violations(),
        plan.warnings(),
        new Plan.Run(engine.name(), options.seed(), millis, evaluations));
  }

  /**
   * Times and scores a given order, and lists every rule that it breaks, a host's constraints on
   * the default engine included.
   *
   * @throws InvalidInputException if a stop is not in the problem
   */
  public Plan evaluate(Problem problem, List<Stop> route) {
    Day day = Day.of(problem);
    int[] known = route.stream().mapToInt(day::indexOf).filter(stop -> stop >= 0).toArray();
    return Timetable.of(day, route, engine(PlanOptions.defaults().engine()).extraScore(day, known));
  }
}
