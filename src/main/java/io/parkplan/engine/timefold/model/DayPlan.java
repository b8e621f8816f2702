package io.parkplan.engine.timefold.model;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.parkplan.engine.Search;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Party;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The planning solution: a day, the visits to choose from and the itinerary chosen.
 *
 * <pre>{@code
 * DayPlan start = DayPlan.of(Day.of(problem), earlier.route()).withPinned(3).withFacts(shifts);
 * SolverJob<DayPlan, String> job = solverManager.solve("party-7", start);
 * solverManager.addProblemChange("party-7", DayChanges.close("coaster"));
 * Plan plan = planner.evaluate(problem, job.getFinalBestSolution().stops());
 * }</pre>
 */
@PlanningSolution(solutionCloner = DayPlanCloner.class)
public class DayPlan {
  private Day day;
  private @Nullable Search search;

  @SuppressWarnings("UnusedVariable") // Timefold reads it.
  @ProblemFactProperty
  private Party party;

  @ProblemFactCollectionProperty private List<Object> facts;

  @PlanningEntityProperty private Itinerary itinerary;

  @PlanningEntityCollectionProperty @ValueRangeProvider private List<Visit> visits;

  @PlanningScore private @Nullable HardMediumSoftLongScore score;

  /** For frameworks that build classes by reflection. */
  @Internal
  @SuppressWarnings("NullAway.Init")
  public DayPlan() {}

  /** A day with nothing planned yet. */
  public static DayPlan of(Day day) {
    return of(day, new int[0]);
  }

  /** A day with a route of stop numbers, which may break rules. */
  public static DayPlan of(Day day, int[] route) {
    return of(day, Arrays.stream(route).mapToObj(day::stop).toList());
  }

  /**
   * A day with a route to score or to start from, which may break rules. An {@code @} time stays
   * with its visit.
   *
   * @throws InvalidInputException if a stop is not in the day
   */
  public static DayPlan of(Day day, List<Stop> route) {
    DayPlan plan = new DayPlan();
    plan.facts = new ArrayList<>();
    plan.load(day, route, 0);
    return plan;
  }

  /** A day with nothing planned yet, whose custom phase is to follow this search's budget. */
  @Internal
  public static DayPlan of(Search search) {
    DayPlan plan = of(search.day());
    plan.search = search;
    return plan;
  }

  /** Replaces the day and all entities. */
  void load(Day newDay, List<Stop> route, int pinned) {
    int[] numbers = newDay.numbersOf(route);
    Visit[] chosen = new Visit[numbers.length];
    Map<Integer, List<Integer>> positions =
        IntStream.range(0, numbers.length)
            .boxed()
            .collect(Collectors.groupingBy(position -> numbers[position]));
    visits = new ArrayList<>();
    for (int stop = 0; stop < newDay.stopCount(); stop++) {
      List<Integer> taken = positions.getOrDefault(stop, List.of());
      for (int position : taken) {
        chosen[position] = new Visit(visits.size(), newDay, stop, route.get(position));
        visits.add(chosen[position]);
      }
      for (int spare = newDay.usesAllowed(stop) - taken.size(); spare > 0; spare--) {
        visits.add(new Visit(visits.size(), newDay, stop, null));
      }
    }
    day = newDay;
    party = newDay.problem().party();
    itinerary = new Itinerary(newDay, List.of(chosen), pinned);
  }

  DayPlan copy(int pinned) {
    DayPlan copy = new DayPlan();
    copy.day = day;
    copy.search = search;
    copy.party = party;
    copy.facts = new ArrayList<>(facts);
    copy.score = score;
    copy.visits = new ArrayList<>(visits.size());
    IdentityHashMap<Visit, Visit> onRoute = new IdentityHashMap<>();
    for (Visit visit : itinerary.visits()) {
      onRoute.put(visit, visit.copy());
    }
    for (Visit visit : visits) {
      Visit routed = onRoute.get(visit);
      copy.visits.add(routed == null ? visit.copy() : routed);
    }
    copy.itinerary =
        new Itinerary(day, itinerary.visits().stream().map(onRoute::get).toList(), pinned);
    return copy;
  }

  /**
   * A copy whose first stops the solver leaves as they are, such as those already made.
   *
   * @throws InvalidInputException if the route has not so many
   */
  public DayPlan withPinned(int count) {
    int size = itinerary.visits().size();
    if (count < 0 || count > size) {
      throw new InvalidInputException(
          "pinned",
          "%d is out of range; give 0 to %d, the stops of the route".formatted(count, size));
    }
    return copy(count);
  }

  /** A copy that also has these problem facts, which constraints reach by their class. */
  public DayPlan withFacts(Collection<?> more) {
    DayPlan copy = copy(itinerary.pinned());
    copy.facts.addAll(more);
    copy.score = null;
    return copy;
  }

  public Day day() {
    return day;
  }

  /** The host's own problem facts. Change the list only in a {@code ProblemChange}. */
  public List<Object> facts() {
    return facts;
  }

  /** The search that this plan belongs to; empty under a host's own solver. */
  @Internal
  public Optional<Search> search() {
    return Optional.ofNullable(search);
  }

  public Itinerary itinerary() {
    return itinerary;
  }

  /** All visits, on the route or not. */
  public List<Visit> visits() {
    return visits;
  }

  /** The score that Timefold last gave it; null before that. */
  public @Nullable HardMediumSoftLongScore score() {
    return score;
  }

  /** The itinerary as stop numbers. */
  public int[] route() {
    List<Visit> route = itinerary.visits();
    int[] numbers = new int[route.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = route.get(i).number();
    }
    return numbers;
  }

  /** The itinerary as a route for {@code Planner.evaluate}. */
  public List<Stop> stops() {
    return itinerary.visits().stream().map(Visit::asRouted).toList();
  }
}
