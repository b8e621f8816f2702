package io.parkplan.engine.timefold.model;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.parkplan.engine.Search;
import io.parkplan.model.Internal;
import io.parkplan.schedule.Day;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The planning solution: a day, the visits to choose from and the itinerary chosen. */
@PlanningSolution
public class DayPlan {
  private Day day;
  private @Nullable Search search;

  /** By stop number: where its visits begin in {@link #visits}. */
  private int[] firstVisit;

  @ProblemFactCollectionProperty private List<Item> items;

  @SuppressWarnings("UnusedVariable") // Timefold reads it.
  @ProblemFactCollectionProperty
  private List<RequiredBooking> requiredBookings;

  @PlanningEntityProperty private Itinerary itinerary;
  @PlanningEntityCollectionProperty @ValueRangeProvider private List<Visit> visits;
  @PlanningScore private @Nullable HardMediumSoftLongScore score;

  /** For Timefold's cloner, which fills the fields. */
  @Internal
  @SuppressWarnings("NullAway.Init")
  public DayPlan() {}

  private DayPlan(Day day, int[] route, @Nullable Search search) {
    this.day = day;
    this.search = search;
    items = IntStream.range(0, day.itemCount()).mapToObj(index -> new Item(day, index)).toList();
    requiredBookings =
        IntStream.range(0, day.stopCount())
            .filter(day::isRequiredStop)
            .mapToObj(RequiredBooking::new)
            .toList();
    int[] uses = new int[day.stopCount()];
    Arrays.stream(route).forEach(stop -> uses[stop]++);
    visits = new ArrayList<>();
    firstVisit = new int[day.stopCount()];
    for (int stop = 0; stop < day.stopCount(); stop++) {
      firstVisit[stop] = visits.size();
      for (int copy = Math.max(uses[stop], day.usesAllowed(stop)); copy > 0; copy--) {
        visits.add(new Visit(visits.size(), stop, items.get(day.item(stop))));
      }
    }
    itinerary = new Itinerary(day);
    itinerary.visits().addAll(visitsOf(route, route.length));
  }

  /** A day with nothing planned yet. */
  public static DayPlan of(Day day) {
    return of(day, new int[0]);
  }

  /** A day with a route of stop numbers, which may break rules. */
  public static DayPlan of(Day day, int[] route) {
    return new DayPlan(day, route, null);
  }

  /** A day with nothing planned yet, whose custom phase is to follow this search's budget. */
  @Internal
  public static DayPlan of(Search search) {
    return new DayPlan(search.day(), new int[0], search);
  }

  public Day day() {
    return day;
  }

  /** The search that this plan belongs to; empty under Timefold's own Benchmarker. */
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
    return itinerary.visits().stream().mapToInt(Visit::number).toArray();
  }

  /** The visits that stand for the first {@code length} stop numbers of a route. */
  @Internal
  public final List<Visit> visitsOf(int[] route, int length) {
    List<Visit> chosen = new ArrayList<>(length);
    BitSet taken = new BitSet(visits.size());
    for (int i = 0; i < length; i++) {
      int index = taken.nextClearBit(firstVisit[route[i]]);
      taken.set(index);
      chosen.add(visits.get(index));
    }
    return chosen;
  }
}
