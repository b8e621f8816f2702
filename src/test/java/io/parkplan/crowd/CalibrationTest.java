package io.parkplan.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.parkplan.model.Attraction;
import io.parkplan.model.Break;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Problem;
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import io.parkplan.testing.MixedProblems;
import io.parkplan.testing.Parks;
import io.parkplan.testing.TwinPark;
import java.nio.charset.StandardCharsets;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CalibrationTest {
  private static final CrowdOptions SMALL =
      CrowdOptions.defaults().withCohorts(90).withRounds(8).withEffort(10);
  private static final CalibrationOptions QUICK =
      CalibrationOptions.defaults().withCrowd(Crowds.QUICK.withRounds(2).withEffort(5));
  private static final TwinPark TWIN = TwinPark.of(8, 1, TwinPark.Secret.NOTHING);
  private static final Scenario TRUTH =
      Crowd.forecast(TWIN.truth(), TWIN.crowd(), SMALL.withSeed(1)).base();
  private static final Problem SEEN = TWIN.seenOn(TRUTH);

  @Test
  void aFitOnTheQueuesAloneReproducesThemWhereGuestsHaveTimeToSpare() {
    Scenario again = Crowd.forecast(TWIN.truth(), TWIN.crowd(), SMALL.withSeed(2)).base();

    Calibration fit =
        Crowd.calibrate(SEEN, TWIN.guess(), CalibrationOptions.defaults().withCrowd(SMALL));

    double noise = TwinPark.minutesApart(TRUTH, again);
    assertThat(TwinPark.minutesApart(TRUTH, Crowd.forecast(SEEN, TWIN.guess(), SMALL).base()))
        .isGreaterThan(3 * noise);
    assertThat(TwinPark.minutesApart(TRUTH, fit.forecast().base())).isLessThan(2 * noise);
    assertThat(fit.guests().count()).isCloseTo(TWIN.crowd().count(), withinPercentage(15));
  }

  @Test
  void aFitOnABusyParkForeseesAClosure() {
    TwinPark busy = TwinPark.of(20, 4, TwinPark.Secret.NOTHING);
    CrowdOptions closing = SMALL.withWhatIf(busy.closing(3));
    Forecast truth = Crowd.forecast(busy.truth(), busy.crowd(), closing.withSeed(1));

    Calibration fit =
        Crowd.calibrate(
            busy.seenOn(truth.base()),
            busy.guess(),
            CalibrationOptions.defaults().withCrowd(closing));

    // With so few cohorts the true park itself, on another seed, is off by nearly half the change.
    Scenario again = Crowd.forecast(busy.truth(), busy.crowd(), closing.withSeed(2)).whatIf();
    assertThat(TwinPark.minutesApart(truth.whatIf(), fit.forecast().whatIf()))
        .isLessThan(2 * TwinPark.minutesApart(truth.whatIf(), again))
        .isLessThan(TwinPark.minutesApart(truth.whatIf(), truth.base()));
  }

  @Test
  void theGivenWaitsHaveNoSayInAFittedCrowdsQueues() {
    Calibration fit = Crowd.calibrate(SEEN, TWIN.guess(), QUICK);
    Problem erased =
        fit.problem()
            .withPark(
                fit.problem().park().withEach(ride -> ride.toBuilder().waitMinutes(99).build()));

    assertThat(Crowd.forecast(erased, fit.guests(), QUICK.crowd()).base().loads())
        .isEqualTo(fit.forecast().base().loads());
  }

  @Test
  void whatIsHeldStaysAsGiven() {
    CalibrationOptions options = QUICK;
    for (CalibrationOptions.Unknown each : CalibrationOptions.Unknown.values()) {
      options = options.withHeld(each);
    }

    Calibration fit = Crowd.calibrate(SEEN, TWIN.guess(), options);

    assertThat(fit.problem()).isEqualTo(SEEN);
    assertThat(fit.guests().groups()).isEqualTo(TWIN.guess().groups());
  }

  @Test
  void aGateCountThatIsTooLargeForTheQueuesIsExplainedByTimeAway() {
    long count = TWIN.crowd().count() * 3 / 2;

    Calibration fit = Crowd.calibrate(SEEN, TWIN.guess(), QUICK.withGateCount(count));

    assertThat(fit.guests().count()).isEqualTo(count);
    assertThat(
            fit.guests().groups().get(1).party().breaks().stream()
                .mapToDouble(Break::minutes)
                .sum())
        .isGreaterThan(60);
  }

  @Test
  void noWaitAfterTheCutChangesTheFit() {
    CalibrationOptions morning = QUICK.withUntil(Parks.at("13:00"));
    Problem worse =
        SEEN.withPark(
            SEEN.park()
                .withEach(
                    ride ->
                        ride.toBuilder()
                            .standby(
                                new Wait.Curve(
                                    ((Wait.Curve) ride.standby())
                                        .points().stream()
                                            .map(
                                                point ->
                                                    point.at().getHour() < 13
                                                        ? point
                                                        : new Wait.Point(point.at(), 300))
                                            .toList()))
                            .build()));

    Calibration fit = Crowd.calibrate(SEEN, TWIN.guess(), morning);
    Calibration other =
        Crowd.calibrate(worse, TWIN.guess(), morning.withCrowd(morning.crowd().withThreads(1)));

    assertThat(other.problem()).isEqualTo(fit.problem());
    assertThat(other.guests().groups()).isEqualTo(fit.guests().groups());
    assertThat(other.heldOutErrorMinutes().orElseThrow())
        .isGreaterThan(fit.heldOutErrorMinutes().orElseThrow() + 100);
  }

  @Test
  void aMissingCapacityGetsTheParksMedianAndAMark() {
    Park park =
        Parks.park(
                Parks.ride("a", 3, 1).waitMinutes(20).guestsPerHour(700.0),
                Parks.ride("b", 3, 1).waitMinutes(20))
            .build();

    Calibration fit =
        Crowd.calibrate(Problem.of(park), Guests.of(Crowds.singles(500, "09:00", "12:00")), QUICK);

    assertThat(fit.problem().park().attractions())
        .extracting(Attraction::guestsPerHour, Attraction::tags)
        .containsExactly(tuple(700.0, List.of()), tuple(700.0, List.of("estimated-capacity")));
    assertThat(fit.rides()).extracting(RideFit::estimatedCapacity).containsExactly(false, true);
    assertThat(fit.doubts())
        .anyMatch(doubt -> doubt.startsWith("the capacity of b is an estimate"));
  }

  @Test
  void aParkWithNoWaitsIsRefused() {
    Problem problem = Problem.of(Parks.park(Parks.ride("a", 3, 1)).build());

    assertThatThrownBy(
            () -> Crowd.calibrate(problem, Guests.of(Crowds.singles(5, "09:00", "10:00")), QUICK))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("import history");
  }

  @Property(tries = 25, seed = "1")
  void aParkWithAnyRulesIsFittedAndItsFilesReadBack(@ForAll @IntRange(max = 100_000) int seed) {
    Problem problem = MixedProblems.withSideLines(seed, 5);
    Assume.that(
        problem.park().attractions().stream()
            .anyMatch(
                each ->
                    !each.isShow()
                        && !each.closed()
                        && !each.noStandby()
                        && each.standby().minutesAt(ParkTime.of(problem.park().closes())) > 0));
    Guests guests =
        Guests.of(
            new GuestGroup(
                "all", 50, new Window(problem.arrive(), problem.arrive()), problem.party()));

    Calibration fit =
        Crowd.calibrate(
            problem, guests, QUICK.withCrowd(QUICK.crowd().withCohorts(2).withRounds(1)));

    Guests read =
        GuestFiles.read(GuestFiles.toJson(fit.guests()).getBytes(StandardCharsets.UTF_8), "");
    assertThat(read.groups()).isEqualTo(fit.guests().groups());
    assertThat(fit.errorMinutes()).isFinite();
  }
}
