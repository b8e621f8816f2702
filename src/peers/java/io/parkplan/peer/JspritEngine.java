package io.parkplan.peer;

import com.graphhopper.jsprit.core.algorithm.VehicleRoutingAlgorithm;
import com.graphhopper.jsprit.core.algorithm.box.Jsprit;
import com.graphhopper.jsprit.core.algorithm.state.StateManager;
import com.graphhopper.jsprit.core.problem.Location;
import com.graphhopper.jsprit.core.problem.VehicleRoutingProblem;
import com.graphhopper.jsprit.core.problem.constraint.ConstraintManager;
import com.graphhopper.jsprit.core.problem.constraint.SoftRouteConstraint;
import com.graphhopper.jsprit.core.problem.cost.VehicleRoutingTransportCosts;
import com.graphhopper.jsprit.core.problem.driver.Driver;
import com.graphhopper.jsprit.core.problem.job.Job;
import com.graphhopper.jsprit.core.problem.job.Service;
import com.graphhopper.jsprit.core.problem.solution.VehicleRoutingProblemSolution;
import com.graphhopper.jsprit.core.problem.solution.route.activity.TourActivity;
import com.graphhopper.jsprit.core.problem.vehicle.Vehicle;
import com.graphhopper.jsprit.core.problem.vehicle.VehicleImpl;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import io.parkplan.schedule.Timing;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * jsprit's ruin and recreate, with one vehicle that has the day's own travel times. It starts
 * afresh until the budget ends.
 */
public final class JspritEngine implements Engine {
  private static final Parameter.Numeric ITERATIONS =
      new Parameter.Numeric(
          "iterations",
          "The length of one run, over which its threshold falls",
          1000,
          1,
          1e9,
          true);
  private static final Parameter.Numeric THRESHOLD =
      new Parameter.Numeric(
          "threshold", "The loss that is accepted at first, in mean rewards", 3, 0, 1e3, false);
  private static final Parameter.Numeric PULL =
      new Parameter.Numeric(
          "pull",
          "How much of a stop's reward comes off the cost of inserting it",
          4,
          0,
          1e3,
          false);
  private static final Parameter.Choice PRIORITIES =
      new Parameter.Choice(
          "priorities", "Whether richer stops are inserted first", List.of("off", "on"));
  private static final Parameter.Choice STRINGS =
      new Parameter.Choice(
          "strings", "Whether string removals join the default ruins", List.of("on", "off"));

  /** A location's index is a spot, and a leg costs its minutes. */
  private record Walks(Timing timing) implements VehicleRoutingTransportCosts {
    @Override
    public double getTransportTime(
        Location from, Location to, double departure, Driver driver, Vehicle vehicle) {
      return timing.arrival(from.getIndex(), to.getIndex(), departure) - departure;
    }

    @Override
    public double getBackwardTransportTime(
        Location from, Location to, double arrival, Driver driver, Vehicle vehicle) {
      return arrival - timing.latestDeparture(from.getIndex(), to.getIndex(), arrival);
    }

    @Override
    public double getTransportCost(
        Location from, Location to, double departure, Driver driver, Vehicle vehicle) {
      return getTransportTime(from, to, departure, driver, vehicle);
    }

    @Override
    public double getBackwardTransportCost(
        Location from, Location to, double arrival, Driver driver, Vehicle vehicle) {
      return getBackwardTransportTime(from, to, arrival, driver, vehicle);
    }

    @Override
    public double getDistance(Location from, Location to, double departure, Vehicle vehicle) {
      return timing.metres(from.getIndex(), to.getIndex());
    }
  }

  @Override
  public String name() {
    return "jsprit";
  }

  @Override
  public String description() {
    return "jsprit's ruin and recreate, with time-dependent walks; no changing queues, passes or repeats";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ITERATIONS, THRESHOLD, PULL, PRIORITIES, STRINGS);
  }

  @Override
  public void search(Search search) {
    Unmodelled.refuse(name(), search.day(), Unmodelled.CHANGING_QUEUES);
    VehicleRoutingProblem problem =
        problem(search.day(), search.settings().choice(PRIORITIES).equals("on"));
    Random random = new Random(search.seed());
    search.startClock();
    while (!search.isOver() && !problem.getJobs().isEmpty()) {
      VehicleRoutingAlgorithm algorithm = algorithm(problem, search, random);
      algorithm.setPrematureAlgorithmTermination(
          discovered -> {
            search.count(1);
            return search.isOver();
          });
      algorithm.searchSolutions();
    }
  }

  private static VehicleRoutingProblem problem(Day day, boolean priorities) {
    Timing timing = day.timing();
    VehicleRoutingProblem.Builder problem =
        VehicleRoutingProblem.Builder.newInstance()
            .setFleetSize(VehicleRoutingProblem.FleetSize.FINITE)
            .setRoutingCost(new Walks(timing))
            .addVehicle(
                VehicleImpl.Builder.newInstance("party")
                    .setStartLocation(Location.newInstance(timing.startSpot()))
                    .setEndLocation(Location.newInstance(timing.exitSpot()))
                    .setEarliestStart(timing.arrive())
                    .setLatestArrival(timing.leave() + Timing.TOLERANCE)
                    .build());
    double most =
        IntStream.of(day.candidates()).mapToDouble(stop -> day.reward(stop, 0)).max().orElse(0)
            + 1e-9;
    for (int stop : day.candidates()) {
      Service.Builder<?> service =
          Service.Builder.newInstance(Integer.toString(stop))
              .setLocation(Location.newInstance(timing.entry(stop)))
              .setServiceTime(timing.leastQueue(stop) + timing.minutes(stop));
      double[] windows = timing.windows(stop);
      for (int i = 0; i < windows.length; i += 2) {
        service.addTimeWindow(windows[i], windows[i + 1]);
      }
      problem.addJob(
          service
              .setPriority(
                  priorities
                      ? 10 - (int) Math.round(9 * Math.max(0, day.reward(stop, 0)) / most)
                      : 2)
              .build());
    }
    return problem.build();
  }

  private static VehicleRoutingAlgorithm algorithm(
      VehicleRoutingProblem problem, Search search, Random random) {
    Day day = search.day();
    Settings settings = search.settings();
    double meanReward =
        IntStream.of(day.candidates())
                .mapToDouble(stop -> day.reward(stop, 0))
                .average()
                .orElseThrow()
            + 1e-9;
    double span = day.timing().leave() - day.timing().arrive();
    double minutesPerReward =
        settings.number(PULL) * span / (meanReward * problem.getJobs().size());
    StateManager states = new StateManager(problem);
    ConstraintManager constraints = new ConstraintManager(problem, states);
    constraints.addConstraint(
        (SoftRouteConstraint)
            insertion -> -minutesPerReward * day.reward(stopOf(insertion.getJob()), 0));
    String strings = settings.choice(STRINGS).equals("on") ? "1" : "0";
    Evaluator evaluator = new Evaluator(day);
    return Jsprit.Builder.newInstance(problem)
        .setRandom(random)
        .setStateAndConstraintManager(states, constraints)
        .setProperty(
            Jsprit.Parameter.ITERATIONS, Integer.toString((int) settings.number(ITERATIONS)))
        .setProperty(
            Jsprit.Parameter.THRESHOLD_INI_ABS,
            Double.toString(settings.number(THRESHOLD) * meanReward))
        .setProperty(Jsprit.Strategy.STRING_BEST, strings)
        .setProperty(Jsprit.Strategy.STRING_REGRET, strings)
        .setObjectiveFunction(
            solution -> {
              int[] route = routeOf(solution);
              RouteScore score = evaluator.score(route, route.length);
              search.offer(route, route.length, score);
              // Of two routes with like rewards, the one that ends sooner is the better start.
              double ends =
                  solution.getRoutes().stream()
                      .mapToDouble(tour -> tour.getEnd().getArrTime() - day.timing().arrive())
                      .sum();
              double all = meanReward * problem.getJobs().size();
              return all * (1 + score.missing() + Math.signum(score.excess()))
                  - score.fitness()
                  + meanReward * ends / Math.max(1, span);
            })
        .buildAlgorithm();
  }

  private static int[] routeOf(VehicleRoutingProblemSolution solution) {
    return solution.getRoutes().stream()
        .flatMap(tour -> tour.getActivities().stream())
        .mapToInt(activity -> stopOf(((TourActivity.JobActivity) activity).getJob()))
        .toArray();
  }

  private static int stopOf(Job job) {
    return Integer.parseInt(job.getId());
  }
}
