package io.parkplan.guest;

import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.model.Attraction;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Wait;
import io.parkplan.testing.Parks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParkChangesTest {
  private final Park park =
      Parks.park(
              ride("flat", 5, 1).waitMinutes(20),
              ride("curved", 5, 1)
                  .standby(new Wait.Curve(List.of(new Wait.Point(at("10:00"), 40)))),
              ride("show", 5, 1).waitMinutes(15).showTimes(List.of(at("12:00"))))
          .build();

  @Test
  void aCrowdLengthensTheQueuesOfRidesOnly() {
    assertThat(ParkChanges.scaleQueues(park, 1.5).attractions())
        .extracting(each -> each.standby().minutesAt(new ParkTime(600)))
        .containsExactly(30.0, 60.0, 15.0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, 11, Double.NaN})
  void refusesAFactorOutOfRange(double factor) {
    assertThatThrownBy(() -> ParkChanges.scaleQueues(park, factor))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void closesByIdAndRefusesAnUnknownOne() {
    assertThat(ParkChanges.close(park, List.of("curved")).attractions())
        .extracting(Attraction::closed)
        .containsExactly(false, true, false);
    assertThatThrownBy(() -> ParkChanges.close(park, List.of("nope")))
        .hasMessageContaining("\"nope\"");
  }
}
