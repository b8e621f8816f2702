package io.parkplan.lookup;

import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.io.BundledParks;
import io.parkplan.model.Attraction;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.testing.Parks;
import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookupTest {
  private final Lookup lookup =
      Lookup.of(
          Problem.of(
              Parks.park(
                      ride("sub", 5, 1).name("20,000 Leagues Under the Sea"),
                      ride("indy", 5, 1).name("Indiana Jones®: Temple of the Crystal Skull"),
                      ride("east", 5, 1).name("Railway (East)"),
                      ride("west", 5, 1).name("Railway (West)"),
                      ride("tower", 5, 1).name("タワー・オブ・テラー"),
                      ride("cafe", 5, 1).name("Café Carousel"),
                      ride("a10", 5, 1))
                  .build()));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "INDY|indy",
        "indiana jones|indy",
        "cafe carousel|cafe",
        "railway west|west",
        "ﾀﾜｰ|tower",
        "20000 leagues under the sea|sub",
        "20,000 Leagues|sub"
      })
  void findsWhatPeopleType(String text, String id) {
    assertThat(lookup.attractions(text, "--skip")).containsExactly(id);
  }

  @Test
  void findsTheBundledParksRidesByTheirJapaneseNames() {
    assertThat(
            Lookup.of(BundledParks.load("tokyo-disneysea")).attractions("ソアリン、海底2万マイル", "--skip"))
        .containsExactly("soaring-fantastic-flight", "20000-leagues-under-the-sea");
  }

  @Test
  void aRouteMayHoldNamesWithCommasAndColons() {
    String text =
        "east, 20,000 Leagues Under the Sea:paid@3:00 PM,Indiana Jones: Temple of the Crystal"
            + " Skull,";

    assertThat(lookup.route(text)).isEqualTo(Parks.route("east", "sub:paid@15:00", "indy"));
  }

  @ParameterizedTest
  @CsvSource({
    "railway,'could be Railway (East) (east), Railway (West) (west)'",
    "carousell,did you mean Café Carousel (cafe)?",
    "a1,is not an attraction or a break",
    "east:free,is not a stop",
    "east@25:61,is not a stop"
  })
  void neverGuesses(String text, String message) {
    assertThatThrownBy(() -> lookup.route(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("route", text, message);
  }

  @Property(tries = 300, seed = "1")
  void anyTextIsARouteOrAClearError(
      @ForAll @Chars({'a', '1', '0', ',', ':', '@', ' ', '\n'}) String text) {
    try {
      assertThat(lookup.route(text)).allMatch(stop -> !stop.id().isEmpty());
    } catch (InvalidInputException e) {
      assertThat(e.errors()).allMatch(error -> error.place().equals("route"));
    }
  }

  @Property(tries = 300, seed = "1")
  void everyRouteThatCanBePrintedReadsBack(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem =
        BundledParks.load(random.nextBoolean() ? "harbour-lights" : "tokyo-disneysea");
    List<Attraction> rides = problem.park().attractions();
    List<Stop> route =
        Stream.generate(
                () ->
                    new Stop(
                        rides.get(random.nextInt(rides.size())).id(),
                        Via.values()[random.nextInt(Via.values().length)],
                        random.nextBoolean()
                            ? null
                            : LocalTime.of(
                                random.nextInt(24),
                                random.nextInt(60),
                                random.nextBoolean() ? 0 : random.nextInt(60))))
            .limit(random.nextInt(8))
            .toList();
    assertThat(
            Lookup.of(problem)
                .route(route.stream().map(Stop::toString).collect(Collectors.joining(","))))
        .isEqualTo(route);
  }
}
