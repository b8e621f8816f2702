package io.parkplan.model;

import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProblemTest {
  @Test
  void buildersGetTheSameChecksAsFiles() {
    Park park = park(ride("a", Double.NaN, 1), ride("b", 5, -1)).build();

    assertThatThrownBy(() -> Problem.of(park, Party.builder().pace(0).build()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("[0].minutes", "[1].satisfaction", "party.pace");
  }

  @Test
  void twoWithOneIdAreBothNamedAndTwoWithOneNameAreBothKept() {
    assertThatThrownBy(() -> Problem.of(park(ride("a", 5, 1), ride("a", 5, 1)).build()))
        .hasMessageContainingAll("park.attractions[1].id", "park.attractions[0]");
    Park twins = park(ride("a", 5, 1).name("Ferry"), ride("b", 5, 1).name("Ferry")).build();
    assertThat(Problem.of(twins).park().attractions()).hasSize(2);
  }

  @Test
  void aRideWithNoPositionIsNotPutAtTheOrigin() {
    assertThatThrownBy(() -> Problem.of(park(ride("a", 5, 1).position(null)).build()))
        .hasMessageContaining("in \"a\", there is no position");
  }

  @Test
  void aRideInAnotherStateIsReported() {
    Park park =
        park(
                ride("near", 5, 1).position(new Position.Geographic(33.812, -117.919)),
                ride("stray", 5, 1).position(new Position.Geographic(28.418, -81.579)))
            .places(List.of(new Place("gate", "gate", new Position.Geographic(33.81, -117.92))))
            .build();

    assertThatThrownBy(() -> Problem.of(park))
        .hasMessageMatching("park.attractions\\[1].lat: \"stray\" is 3\\d{3} km from the rest.*");
  }

  @Test
  void kindsOfPositionDoNotMix() {
    Park park =
        park(ride("a", 5, 1), ride("b", 5, 1).position(new Position.Geographic(1, 1))).build();

    assertThatThrownBy(() -> Problem.of(park)).hasMessageContaining("give x and y");
  }

  @Test
  void aParkMayCloseAfterMidnight() {
    Park park = park(ride("a", 5, 1)).opens(at("18:00")).closes(at("00:00")).build();

    assertThat(ParkTime.of(Problem.of(park).leave())).hasToString("24:00:00");
  }

  @Test
  void warnsOfACurveThatOutlastsItsLine() {
    Attraction.Builder ride =
        ride("a", 5, 1)
            .standby(
                new Wait.Curve(
                    List.of(new Wait.Point(at("10:00"), 90), new Wait.Point(at("12:00"), 0))));

    ride.open(List.of(new Window(at("09:00"), at("12:00"))));
    assertThat(Problem.of(park(ride).build()).warnings()).isEmpty();
    ride.open(List.of(new Window(at("09:00"), at("11:59"))));
    assertThat(Problem.of(park(ride).build()).warnings())
        .singleElement()
        .asString()
        .startsWith("a: the wait curve has points after the last joining time");
  }
}
