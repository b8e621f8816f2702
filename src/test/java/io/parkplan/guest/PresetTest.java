package io.parkplan.guest;

import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.BundledParks;
import io.parkplan.io.RandomParks;
import io.parkplan.model.Attraction;
import io.parkplan.model.Break;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Wish;
import io.parkplan.testing.Parks;
import java.time.LocalTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PresetTest {
  private static final Problem DISNEYSEA = BundledParks.load("tokyo-disneysea");
  private static final Planner PLANNER = Planner.create();

  private static Plan plan(Problem problem, long effort) {
    return PLANNER.plan(problem, PlanOptions.defaults().withBudget(Budget.effort(effort)));
  }

  private static List<String> visited(Preset preset, Problem problem) {
    Plan plan = plan(preset.apply(problem), 10_000);
    assertThat(plan.violations()).isEmpty();
    return plan.route().stream().map(Stop::id).toList();
  }

  private static List<String> thrillRides() {
    return DISNEYSEA.park().attractions().stream()
        .filter(each -> each.tags().contains("thrill"))
        .map(Attraction::id)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tokyo-disneysea", "disneysea-28", "random-60"})
  void aFirstVisitHasAtLeastThreeOfTheSixMostWantedAndLunch(String park) {
    Problem problem = BundledParks.load(park);
    Stream<String> mostWanted =
        problem.park().attractions().stream()
            .sorted(Comparator.comparingDouble(Attraction::satisfaction).reversed())
            .limit(6)
            .map(Attraction::id);

    List<String> visited = visited(Preset.FIRST_VISIT, problem);

    assertThat(mostWanted.filter(visited::contains)).hasSizeGreaterThanOrEqualTo(3);
    assertThat(visited).contains("lunch").hasSizeGreaterThan(6);
  }

  @Test
  void aThrillSeekerRidesEveryThrillRide() {
    assertThat(visited(Preset.THRILL_SEEKER, DISNEYSEA))
        .containsAll(thrillRides())
        .doesNotContain("caravan-carousel");
  }

  @Test
  void smallChildrenRestAndRideNoThrillRide() {
    assertThat(visited(Preset.SMALL_CHILDREN, DISNEYSEA))
        .contains("rest", "caravan-carousel")
        .doesNotContainAnyElementsOf(thrillRides());
  }

  @Test
  void inAParkWithNoTagsTheHeightLimitMarksAThrillRide() {
    Park park = Parks.park(ride("drop", 2, 1).minHeightCm(130), ride("boats", 5, 0.5)).build();

    Party party = Preset.THRILL_SEEKER.apply(Problem.of(park)).party();

    assertThat(party.wish("drop").times()).isEqualTo(2);
    assertThat(party.wish("boats").satisfaction()).isEqualTo(0.25);
  }

  @ParameterizedTest
  @EnumSource(Preset.class)
  void whatThePartyHasSaidStands(Preset preset) {
    Wish own = Wish.builder().satisfaction(0.1).mustDo(true).build();
    Break picnic = new Break("picnic", "Picnic", at("12:00"), at("12:30"), 20, null);
    Party given =
        Party.builder()
            .pace(0.9)
            .shortestCm(125.0)
            .leave(at("14:30"))
            .wish("tower-of-terror", own)
            .addBreak(picnic)
            .build();

    Party party = preset.apply(DISNEYSEA.withParty(given)).party();

    assertThat(party.wish("tower-of-terror")).isEqualTo(own);
    assertThat(party).usingRecursiveComparison().ignoringFields("wishes").isEqualTo(given);
  }

  @Property(tries = 40, seed = "1")
  void aPresetLeavesAnyDayFeasible(
      @ForAll Preset preset,
      @ForAll @IntRange(min = 1, max = 12) int attractions,
      @ForAll @IntRange(min = 9, max = 20) int arrive,
      @ForAll @IntRange(min = 0, max = 7) int hours) {
    Party party =
        Party.builder()
            .arrive(LocalTime.of(arrive, 0))
            .leave(LocalTime.of(arrive, 0).plusHours(hours))
            .build();
    Problem problem = preset.apply(RandomParks.generate(attractions, arrive).withParty(party));

    List<Stop> breaksAlone =
        problem.party().breaks().stream().map(each -> Stop.parse(each.id())).toList();

    assertThat(PLANNER.evaluate(problem, breaksAlone).violations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tokyo-disneysea", "tokyo-disneyland", "magic-kingdom"})
  void aFirstVisitToARealParkHasMealsAShowAndNoFiller(String park) {
    Problem problem = BundledParks.load(park);
    Plan plan = plan(Preset.FIRST_VISIT.apply(problem), 10_000);
    assertThat(plan.stops()).extracting(PlannedStop::id).contains("lunch", "dinner");
    assertThat(plan.stops()).extracting(PlannedStop::kind).contains(PlannedStop.Kind.SHOW);
    assertThat(plan.route().stream().flatMap(stop -> problem.park().attraction(stop.id()).stream()))
        .noneMatch(ride -> ride.tags().contains("transport"));
    assertThat(plan.totals().queueMinutes())
        .isLessThan(
            0.62 * (ParkTime.minutesOf(problem.leave()) - ParkTime.minutesOf(problem.arrive())));
  }
}
