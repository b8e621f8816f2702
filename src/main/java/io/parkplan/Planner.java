package io.parkplan;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.engine.timefold.model.ExtraConstraints;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import io.parkplan.waits.Margin;
import io.parkplan.waits.Revision;
import java.util.Arrays;
import java.util.Collection;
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

  private final HostRules rules;

  private Planner(Map<String, Engine> engines, HostRules rules) {
    this.engines = engines;
    this.rules = rules;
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
    return new Planner(engines, HostRules.NONE);
  }

  /** A planner that also has this engine, in place of any of the same name. */
  public Planner withEngine(Engine engine) {
    Map<String, Engine> all = new LinkedHashMap<>(engines);
    all.put(engine.name(), rules.givenTo(engine));
    return new Planner(all, rules);
  }

  /**
   * A planner with a host's own rules, whichever engine is chosen. The Timefold engines search by
   * them. Any other's plan lists what it breaks, and is never proven optimal. Keep the planner:
   * each Timefold engine's first run builds a solver factory.
   */
  public Planner withConstraints(ExtraConstraints constraints) {
    return withEach(HostRules.NONE.and(constraints), rules.and(constraints));
  }

  /**
   * A planner whose constraints can also start from these objects, by their class: the day's
   * shifts, say. It shares this one's solver factories, so make one for each plan if need be. The
   * objects must not change while it plans.
   */
  public Planner withFacts(Collection<?> facts) {
    return withEach(HostRules.NONE.andFacts(facts), rules.andFacts(facts));
  }

  private Planner withEach(HostRules added, HostRules all) {
    Map<String, Engine> ruled = new LinkedHashMap<>(engines);
    ruled.replaceAll((name, engine) -> added.givenTo(engine));
    return new Planner(ruled, all);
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

  /** Plans with the default engine, for up to a second. */
  public Plan plan(Problem problem) {
    return plan(problem, PlanOptions.defaults());
  }

  /**
   * Searches for the best plan, once the day is {@link Revision revised} by the problem's signs. If
   * the requirements clash, the plan keeps as many as it can and is not {@link Plan#feasible()
   * feasible}. Interrupting the thread ends the search early.
   *
   * @throws InvalidInputException for an unknown engine or parameter, or a value out of range
   */
  public Plan plan(Problem problem, PlanOptions options) {
    Revision today = Revision.of(problem);
    Plan plan =
        problem.party().margin() == 0
            ? search(today.problem(), options)
            : withMargin(today.problem(), options);
    return asAsked(plan, problem, today);
  }

  private static Plan asAsked(Plan plan, Problem asked, Revision today) {
    return plan.foundBy(plan.run(), asked.party(), plan.provenOptimal(), plan.upperBound())
        .withWarnings(today.warnings());
  }

  /**
   * Searches a slow day, and times that route on the expected one, where it can only be earlier.
   */
  private Plan withMargin(Problem problem, PlanOptions options) {
    PlanOptions half =
        options
            .budget()
            .flatMap(Budget::timeLimit)
            .map(time -> options.withBudget(Budget.time(time.dividedBy(2).plusNanos(1))))
            .orElse(options);
    Plan best = search(problem, half.withListener(progress -> {}));
    Plan slow = search(Margin.slowDay(problem), half);
    Plan safe = judge(problem, slow.route(), options);
    if (!safe.feasible() && best.feasible()) {
      return best.withWarnings(
          List.of(
              "the margin is left out, since not every must-do, break and required booking fits into a slow day"));
    }
    return safe.foundBy(slow.run(), safe.party(), false, null)
        .withLoss(Plan.Loss.between(safe, best));
  }

  private Plan search(Problem problem, PlanOptions options) {
    Engine engine = engine(options.engine());
    Day day = Day.of(problem);
    List<Search> searches = new SearchTeam(options).run(engine, day);
    long millis = searches.stream().mapToLong(each -> each.elapsed().toMillis()).max().orElse(0);
    long evaluations = searches.stream().mapToLong(Search::evaluations).sum();
    Search best = Collections.max(searches, Comparator.comparing(Search::bestScore));
    options.traceListener().accept(best.trace());
    Plan plan =
        rules.plan(
            day,
            Arrays.stream(best.bestRoute()).mapToObj(day::stop).toList(),
            engine,
            best.settings());
    if (rules.areUnknownTo(engine)) {
      plan =
          plan.withWarnings(
              List.of(
                  "the engine "
                      + engine.name()
                      + " does not search by the planner's constraints, which only judge its route; choose a timefold engine to have them obeyed"));
    }
    boolean proven =
        plan.feasible()
            && !rules.areUnknownTo(engine)
            && searches.stream().anyMatch(Search::isProvenOptimal);
    double bound =
        proven
            ? plan.fitness()
            : searches.stream().mapToDouble(Search::upperBound).min().orElseThrow();
    return plan.foundBy(
        new Plan.Run(engine.name(), options.seed(), millis, evaluations),
        plan.party(),
        proven,
        Double.isFinite(bound) ? Math.max(bound, plan.fitness()) : null);
  }

  /**
   * Times and scores a given order, and lists every rule that it breaks, the planner's constraints
   * and those of the default engine included.
   *
   * @throws InvalidInputException if a stop is not in the problem
   */
  public Plan evaluate(Problem problem, List<Stop> route) {
    return evaluate(problem, route, PlanOptions.defaults());
  }

  /** The same, by the constraints of the engine and the solver file that the options choose. */
  public Plan evaluate(Problem problem, List<Stop> route, PlanOptions options) {
    Revision today = Revision.of(problem);
    return asAsked(judge(today.problem(), route, options), problem, today);
  }

  private Plan judge(Problem problem, List<Stop> route, PlanOptions options) {
    Engine engine = engine(options.engine());
    return rules.plan(Day.of(problem), route, engine, Settings.of(engine, options.parameters()));
  }
}
