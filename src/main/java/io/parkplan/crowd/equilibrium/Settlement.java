package io.parkplan.crowd.equilibrium;

import io.parkplan.crowd.CohortPlan;
import io.parkplan.crowd.Convergence;
import io.parkplan.crowd.CrowdOptions;
import io.parkplan.crowd.GuestDay;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.Scenario;
import io.parkplan.crowd.simulation.Simulation;
import io.parkplan.crowd.staffing.Loads;
import io.parkplan.model.Park;
import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Lets the cohorts of one day re-plan until the queues they make are those they planned for.
 *
 * <p>In a round the cohorts plan on the {@link ExpectedPark}, a few at a time, and each turn
 * corrects it by a step that shrinks from round to round. Then the {@link Allocation} shares the
 * parties among their recent plans, and a {@link Simulation} finds the queues that really come of
 * it.
 */
public final class Settlement {
  private static final int TURNS = 40;

  /** How far the first round moves a wait where twice the capacity would like to join. */
  private static final double FIRST_STEP_MINUTES = 30;

  /** How far each round moves the expected waits towards the simulated ones. */
  private static final double SIMULATION_WEIGHT = 0.1;

  /** The cohorts that try the simulated queues to measure the gap. */
  private static final int PROBES = 24;

  /** A first plan starts from nothing and a probe has one try, so both search for longer. */
  private static final int LONG_SEARCH = 3;

  private final Park park;
  private final Park start;
  private final Supplier<List<Cohort>> newCohorts;
  private final long guests;
  private final CrowdOptions options;
  private final Workers workers;
  private final Listener listener;
  private final List<Cohort> cohorts;
  private final ExpectedPark outlook;
  private final Random random;

  /** Hears what share of this day's work is done. */
  public interface Listener {
    void progressed(double share, int round);
  }

  /**
   * Prepares a day.
   *
   * @param start the problem's park with the waits that the cohorts expect at first
   */
  public Settlement(
      Problem problem,
      Park start,
      Guests guests,
      CrowdOptions options,
      Workers workers,
      Listener listener) {
    this.guests = guests.count();
    this.options = options;
    this.workers = workers;
    this.listener = listener;
    park = problem.park();
    this.start = start;
    newCohorts = () -> Cohorts.of(problem, guests, options.cohorts(), options.seed());
    cohorts = newCohorts.get();
    outlook = new ExpectedPark(start);
    random = new Random(options.seed());
  }

  /** The day without its cohorts' plans and without a measure of the gap, which saves time. */
  public Scenario sketch() {
    return run("", false);
  }

  public Scenario run(String title) {
    return run(title, true);
  }

  private Scenario run(String title, boolean whole) {
    listener.progressed(0, 0);
    Simulation day = firstDay(cohorts, start);
    GuestDay firstPlan = day.meanDay();
    List<Convergence.Round> rounds = new ArrayList<>();
    do {
      takeTurns(rounds.size() + 1);
      Park expected = outlook.park();
      allocate(expected);
      day = new Simulation(park, Cohorts.batches(cohorts));
      rounds.add(new Convergence.Round(whole ? gapOn(day.posted()) : 0, day.minutesFrom(expected)));
      outlook.approach(day, SIMULATION_WEIGHT);
    } while (rounds.size() < options.rounds() && !rounds.get(rounds.size() - 1).isFinal());
    Park posted = day.posted();
    List<CohortPlan> plans =
        workers.map(whole ? cohorts : List.of(), cohort -> cohort.plans(posted)).stream()
            .flatMap(List::stream)
            .toList();
    if (whole && !start.equals(park)) {
      firstPlan = firstDay(newCohorts.get(), park).meanDay();
    }
    listener.progressed(1, rounds.size());
    return new Scenario(
        title,
        guests,
        posted,
        Loads.of(park, day),
        plans,
        day.meanDay(),
        firstPlan,
        new Convergence(rounds));
  }

  private Simulation firstDay(List<Cohort> all, Park expected) {
    List<RouteChoice> first = replan(all, expected, LONG_SEARCH * options.effort());
    for (int i = 0; i < all.size(); i++) {
      all.get(i).startWith(first.get(i).itinerary());
    }
    return new Simulation(park, Cohorts.batches(all));
  }

  private void takeTurns(int round) {
    List<Cohort> order = new ArrayList<>(cohorts);
    Collections.shuffle(order, random);
    int turns = Math.min(TURNS, order.size());
    for (int turn = 0; turn < turns; turn++) {
      listener.progressed((round + (double) turn / turns) / (options.rounds() + 1), round);
      List<Cohort> some =
          order.subList(turn * order.size() / turns, (turn + 1) * order.size() / turns);
      List<RouteChoice> plans = replan(some, outlook.park(), options.effort());
      for (int i = 0; i < some.size(); i++) {
        some.get(i).remember(plans.get(i).itinerary());
        outlook.expect(plans.get(i), some.get(i).guests());
      }
      double share = some.stream().mapToDouble(Cohort::guests).sum() / guests;
      outlook.correct(share, FIRST_STEP_MINUTES / round);
    }
  }

  private List<RouteChoice> replan(List<Cohort> some, Park expected, long effort) {
    long seed = random.nextLong();
    return workers.map(
        some,
        cohort -> {
          Day day = cohort.dayIn(expected);
          return RouteChoice.best(cohort.optionsOn(day))
              .improved(day, seed + cohort.number(), effort, workers::isCancelled);
        });
  }

  private void allocate(Park expected) {
    List<List<RouteChoice>> choices =
        workers.map(cohorts, cohort -> cohort.optionsOn(cohort.dayIn(expected)));
    Allocation allocation = new Allocation(outlook);
    for (int i = 0; i < cohorts.size(); i++) {
      allocation.add(cohorts.get(i), choices.get(i));
    }
    allocation.balance(random);
  }

  /** What a sample of cohorts would gain if they alone knew these queues in advance. */
  private double gapOn(Park posted) {
    int count = Math.min(PROBES, cohorts.size());
    List<Cohort> probes =
        IntStream.range(0, count).mapToObj(i -> cohorts.get(i * cohorts.size() / count)).toList();
    List<RouteChoice> best = replan(probes, posted, LONG_SEARCH * options.effort());
    List<Double> present = workers.map(probes, cohort -> cohort.meanFitnessIn(posted));
    double gain = 0;
    double worth = 0;
    for (int i = 0; i < count; i++) {
      double weight = probes.get(i).guests();
      gain += weight * Math.max(0, best.get(i).score().fitness() - present.get(i));
      worth += weight * best.get(i).worth();
    }
    return gain < Timing.TOLERANCE ? 0 : gain / Math.max(gain, worth);
  }
}
