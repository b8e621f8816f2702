package io.parkplan.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.Planner;
import io.parkplan.model.Booking;
import io.parkplan.model.Extensions;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Pass;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import io.parkplan.model.Speed;
import io.parkplan.model.Wait;
import io.parkplan.model.Walking;
import io.parkplan.model.WalkingPath;
import io.parkplan.testing.Parks;
import io.parkplan.testing.PathProblems;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Speeds per path and a pass's first time. Ride a is 600 m from the gate: ten minutes as a rule.
 */
class PathRulesTest {
  private static final Map<String, List<Speed>> PARADE =
      Map.of(
          "parade",
          List.of(
              new Speed(Parks.at("09:00"), 100),
              new Speed(Parks.at("09:03"), 20),
              new Speed(Parks.at("09:13"), 50)));

  private static Plan evaluate(WalkingPath path, Party.Builder party) {
    Park park =
        Parks.park(Parks.ride("a", 5, 1).at(600, 0))
            .walking(Walking.at(60).withPaths(PARADE, List.of(path)))
            .build();
    return Planner.create().evaluate(Problem.of(park, party.build()), Parks.route("a"));
  }

  private static Wait curve(String first, double before, String second, double after) {
    return new Wait.Curve(
        List.of(new Wait.Point(Parks.at(first), before), new Wait.Point(Parks.at(second), after)));
  }

  @Test
  void aProfileCoversTheUsualDistanceAndLeavesTheWayBackAlone() {
    Plan plan = evaluate(WalkingPath.withProfile("gate", "a", "parade"), Party.builder());

    // 300 m in three minutes, 200 m in ten, and the last 100 m in two.
    assertThat(plan.stops().get(0).walkMinutes()).isCloseTo(15, within(1e-9));
    assertThat(plan.totals().walkMinutes()).isCloseTo(15 + 10, within(1e-9));
  }

  @Test
  void bothWaysTimesTheWayBackByItsOwnMoment() {
    Plan plan =
        evaluate(
            WalkingPath.withProfile("gate", "a", "parade").inBothDirections(), Party.builder());

    // The way back starts at 09:20, when the profile gives 50 m a minute.
    assertThat(plan.totals().walkMinutes()).isCloseTo(15 + 12, within(1e-9));
  }

  @Test
  void minutesAreDividedByPaceAndIgnoreTheDistance() {
    Plan plan =
        evaluate(
            WalkingPath.withMinutes("a", "gate", new Wait.Fixed(3)), Party.builder().pace(0.5));

    assertThat(plan.totals().walkMinutes()).isCloseTo(20 + 6, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"08:00, 12", "09:15, 8.5", "10:00, 5"})
  void aCurveIsLinearBetweenItsPointsAndFlatOutside(String arrive, double minutes) {
    WalkingPath path = WalkingPath.withMinutes("gate", "a", curve("09:00", 12, "09:30", 5));

    Plan plan = evaluate(path, Party.builder().arrive(Parks.at(arrive)));

    assertThat(plan.stops().get(0).walkMinutes()).isCloseTo(minutes, within(1e-9));
  }

  @Test
  void nobodyArrivesSoonerByLeavingLaterAndAllOfThatIsWalking() {
    WalkingPath path = WalkingPath.withMinutes("gate", "a", curve("09:00", 12, "09:10", 4));

    // At pace 1, leaving at once is best. At half the pace, 09:10 + 8 beats 09:00 + 24.
    assertThat(evaluate(path, Party.builder()).stops().get(0).walkMinutes())
        .isCloseTo(12, within(1e-9));
    PlannedStop slow = evaluate(path, Party.builder().pace(0.5)).stops().get(0);
    assertThat(slow.walkMinutes()).isCloseTo(18, within(1e-9));
    assertThat(slow.freeMinutes()).isZero();
  }

  @Test
  void aPassFromHoldsBackAPaidStopAndNoBooking() {
    Pass pass = new Pass(5, 10.0, Parks.at("11:00"), Extensions.NONE);
    Party party =
        Party.builder()
            .passBudget(10)
            .addBooking(new Booking("a", Parks.at("09:00"), Parks.at("12:00"), false))
            .build();
    Problem problem = Problem.of(Parks.park(Parks.ride("a", 5, 1).pass(pass)).build(), party);

    PlannedStop paid = Planner.create().evaluate(problem, Parks.route("a:paid")).stops().get(0);
    PlannedStop booked = Planner.create().evaluate(problem, Parks.route("a:booked")).stops().get(0);

    assertThat(paid.start()).hasToString("11:05:00");
    assertThat(paid.freeMinutes()).isEqualTo(120);
    assertThat(paid.fixed()).isEqualTo("pass from 11:00");
    assertThat(booked.start()).hasToString("09:05:00");
  }

  @Test
  void aPassFromAfterTheLineShutsIsNamed() {
    Pass pass = new Pass(5, 10.0, Parks.at("19:00"), Extensions.NONE);
    Problem problem =
        Problem.of(
            Parks.park(Parks.ride("a", 5, 1).pass(pass)).build(),
            Party.builder().passBudget(10).build());

    Plan plan = Planner.create().evaluate(problem, Parks.route("a:paid"));

    assertThat(plan.violations())
        .singleElement()
        .asString()
        .contains("the pass's hours, from 19:00");
    assertThat(plan.warnings()).singleElement().asString().contains("pass.from");
  }

  @Property(tries = 300, seed = "1")
  void everyLegIsMonotoneBoundedBelowAndUndoneByItsInverse(
      @ForAll @IntRange(max = 100_000) int seed, @ForAll @IntRange(min = 500, max = 800) int time) {
    Timing timing = Day.of(PathProblems.of(seed, 3)).timing();
    for (int from = 0; from < timing.spotCount(); from++) {
      for (int to = 0; to < timing.spotCount(); to++) {
        double arrival = timing.arrival(from, to, time);
        double latest = timing.latestDeparture(from, to, arrival);

        assertThat(timing.arrival(from, to, time + 0.7)).isGreaterThan(arrival - 1e-9);
        assertThat(timing.leastWalk(from, to))
            .isBetween(
                timing.metres(from, to) * timing.leastMinutesPerMetre() - 1e-9,
                arrival - time + 1e-9);
        assertThat(latest).isGreaterThan(time - 1e-8);
        assertThat(timing.arrival(from, to, latest)).isCloseTo(arrival, within(1e-8));
        assertThat(timing.arrival(from, to, latest + 0.01)).isGreaterThan(arrival);
      }
    }
  }

  @Test
  void aDayAlikeSharesItsWalksOnlyWhereTheyAreTheSame() {
    Problem problem = PathProblems.of(3, 4);
    Day day = Day.of(problem);
    Problem larger = problem.withParty(problem.party().toBuilder().size(9).build());
    Problem slower = problem.withParty(problem.party().toBuilder().pace(0.3).build());

    assertThat(day.alike(larger).timing().legs()).isSameAs(day.timing().legs());
    assertThat(day.alike(slower).timing().legs()).isNotSameAs(day.timing().legs());
    assertThat(day.alike(PathProblems.over(problem, 4)).timing().legs())
        .isNotSameAs(day.timing().legs());
  }
}
