package io.parkplan.peer;

import com.google.ortools.Loader;
import com.google.ortools.constraintsolver.FirstSolutionStrategy;
import com.google.ortools.constraintsolver.LocalSearchMetaheuristic;
import com.google.ortools.constraintsolver.RoutingModel;
import com.google.ortools.constraintsolver.RoutingSearchParameters;
import com.google.ortools.constraintsolver.Solver;
import com.google.ortools.constraintsolver.main;
import com.google.ortools.util.OptionalBoolean;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;

/**
 * OR-Tools' routing solver with guided local search, for days on which nothing varies with time.
 */
public final class OrToolsEngine implements Engine {
  static final String NAME = "or-tools";

  /**
   * Guided local search penalises costly arcs, so it is blind where walking is free, as it is in
   * orienteering. There a short leg is given a cost, as this share of the mean reward.
   */
  static final Parameter.Numeric GUIDANCE =
      new Parameter.Numeric(
          "guidance",
          "Cost of a short leg where walking is free, in mean rewards",
          0.05,
          0,
          10,
          false);

  // A route with no neighbours would never spend its effort.
  private static final int MOST_IDLE_STEPS = 100_000;

  private static final Parameter.Numeric LAMBDA =
      new Parameter.Numeric(
          "lambda", "Weight of guided local search's penalties", 0.1, 0, 100, false);
  private static final Parameter.Choice FIRST_SOLUTION =
      new Parameter.Choice(
          "first-solution",
          "How the first route is built",
          List.of("local-cheapest-insertion", "parallel-cheapest-insertion", "path-cheapest-arc"));
  private static final Parameter.Choice OPERATORS =
      new Parameter.Choice(
          "operators",
          "OR-Tools' default moves, or also those that trade visited for unvisited nodes",
          List.of("default", "extended"));

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public String description() {
    return "Google OR-Tools' guided local search; no time dependence, passes or repeats";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(GUIDANCE, LAMBDA, FIRST_SOLUTION, OPERATORS);
  }

  @Override
  public void search(Search search) {
    Loader.loadNativeLibraries();
    Network network = new Network(search.day(), search.seed());
    try (TourModel model = new TourModel(network, search.settings().number(GUIDANCE))) {
      RoutingModel routing = model.routing();
      Solver solver = routing.solver();
      Runnable count = () -> search.count(solver.neighbors() - search.evaluations());
      // Every solution is offered, as the solver's cheapest need not have the most fitness.
      routing.addAtSolutionCallback(
          () -> {
            int[] route = model.currentRoute();
            count.run();
            search.offer(route, route.length);
            if (search.isOver()) {
              routing.CancelSearch();
            }
          });
      if (search.budget().timeLimit().isEmpty()) {
        routing.addSearchMonitor(solver.makeCustomLimit(effortLimit(search, count)));
      }
      Duration time = search.budget().timeLimit().orElse(Duration.ofDays(1));
      RoutingSearchParameters.Builder builder = searchParameters(search.settings());
      builder.getTimeLimitBuilder().setSeconds(time.toSeconds()).setNanos(time.getNano());
      RoutingSearchParameters parameters = builder.build();
      routing.closeModelWithParameters(parameters);
      search.startClock();
      routing.solveWithParameters(parameters);
      count.run();
    }
  }

  /** Asking Java at each step is slow, so timed runs rely on the solver's own clock instead. */
  private static BooleanSupplier effortLimit(Search search, Runnable count) {
    AtomicInteger idle = new AtomicInteger();
    return () -> {
      long before = search.evaluations();
      count.run();
      idle.set(search.evaluations() > before ? 0 : idle.get() + 1);
      return search.isOver() || idle.get() > MOST_IDLE_STEPS;
    };
  }

  private static RoutingSearchParameters.Builder searchParameters(Settings settings) {
    String first = settings.choice(FIRST_SOLUTION).toUpperCase(Locale.ROOT).replace('-', '_');
    RoutingSearchParameters.Builder parameters =
        main.defaultRoutingSearchParameters().toBuilder()
            .setFirstSolutionStrategy(FirstSolutionStrategy.Value.valueOf(first))
            .setLocalSearchMetaheuristic(LocalSearchMetaheuristic.Value.GUIDED_LOCAL_SEARCH)
            .setGuidedLocalSearchLambdaCoefficient(settings.number(LAMBDA));
    if (settings.choice(OPERATORS).equals("extended")) {
      parameters
          .getLocalSearchOperatorsBuilder()
          .setUseExtendedSwapActive(OptionalBoolean.BOOL_TRUE)
          .setUseRelocateAndMakeActive(OptionalBoolean.BOOL_TRUE);
    }
    return parameters;
  }
}
