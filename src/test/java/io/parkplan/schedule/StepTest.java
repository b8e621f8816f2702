package io.parkplan.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.model.ParkTime;
import io.parkplan.model.Problem;
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import io.parkplan.testing.Parks;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/**
 * A ride 600 m from the gate, open from 10:00 to 12:00, that takes 5 minutes and ends at the gate.
 */
class StepTest {
  private final Timing timing =
      Day.of(
              Problem.of(
                  Parks.park(
                          Parks.ride("a", 5, 1)
                              .at(600, 0)
                              .waitMinutes(20)
                              .endsAt("gate")
                              .open(List.of(new Window(Parks.at("10:00"), Parks.at("12:00")))))
                      .build()))
          .timing();
  private final Step step = new Step(timing);
  private final int gate = timing.startSpot();

  @Test
  void walksWaitsForTheOpeningQueuesAndRides() {
    assertThat(step.take(gate, 540, 0)).isTrue();

    assertThat(List.of(step.walkMinutes(), step.freeMinutes(), step.queueMinutes()))
        .containsExactly(10.0, 50.0, 20.0);
    assertThat(step.departure()).isEqualTo(625);
    assertThat(step.spot()).isEqualTo(gate);
    assertThat(step.exit()).isEqualTo(625);
  }

  @Test
  void exactlyOnTimeIsOnTimeAndAMissedStopIsMadeOnArrival() {
    assertThat(step.take(gate, 710, 0)).isTrue();
    assertThat(step.take(gate, 711, 0)).isFalse();
    assertThat(step.departure()).isEqualTo(746);
    assertThat(step.take(gate, 600, 0, 721)).isFalse();
    assertThat(step.join()).isEqualTo(610);
  }

  @Test
  void aSimulationGivesItsOwnQueue() {
    step.approach(gate, 600, 0, 615);
    assertThat(step.postedStart()).isEqualTo(635);

    step.boardAt(700);

    assertThat(step.queueMinutes()).isEqualTo(85);
    assertThat(step.departure()).isEqualTo(705);
  }

  @Test
  void backwardsItGivesTheLastArrivalThatIsInTime() {
    assertThat(Step.latestArrival(timing, 0, gate, 0, 700)).isEqualTo(665);
    assertThat(Step.latestArrival(timing, 0, gate, 0, 900)).isEqualTo(720);
    assertThat(Step.latestArrival(timing, 0, gate, 0, 630)).isEqualTo(Double.NEGATIVE_INFINITY);
  }

  @Property(tries = 200, seed = "1")
  void aCurveEndsAtTheLeastEndOfAnyLaterBeginning(
      @ForAll @Size(min = 1, max = 6) List<@IntRange(max = 90) Integer> minutes,
      @ForAll @IntRange(min = 520, max = 680) int beginning) {
    Wait.Curve curve =
        new Wait.Curve(
            IntStream.range(0, minutes.size())
                .mapToObj(
                    i -> new Wait.Point(LocalTime.of(9, 0).plusMinutes(20L * i), minutes.get(i)))
                .toList());
    double least =
        IntStream.rangeClosed(beginning, 700)
            .mapToDouble(later -> later + curve.minutesAt(new ParkTime(later)) / 0.8)
            .min()
            .orElseThrow();

    assertThat(new FifoCurve(curve, 0.8).end(beginning)).isCloseTo(least, within(1e-9));
  }
}
