package io.parkplan.guest.request;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import io.parkplan.guest.ParkChanges;
import io.parkplan.guest.Preset;
import io.parkplan.io.BundledParks;
import io.parkplan.model.Break;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DayRequestTest {
  private static final Problem PARK = BundledParks.load("tokyo-disneysea");

  private static Problem ask(Map<DayOption, String> values) {
    return new DayRequest(option -> Stream.ofNullable(values.get(option)).toList(), null, "--")
        .applyTo(PARK)
        .problem();
  }

  @Test
  void aPresetJudgesTheParkAtTodaysCrowdLevel() {
    Problem packed = PARK.withPark(ParkChanges.scaleQueues(PARK.park(), 1.7));

    Party party = ask(Map.of(DayOption.PRESET, "first-visit", DayOption.CROWD, "packed")).party();

    assertThat(party)
        .isEqualTo(Preset.FIRST_VISIT.apply(packed).party())
        .isNotEqualTo(Preset.FIRST_VISIT.apply(PARK).party());
  }

  @Test
  void optionsOverruleThePreset() {
    Party party =
        ask(Map.of(
                DayOption.PRESET,
                "small-children",
                DayOption.PACE,
                "1",
                DayOption.REST,
                "none",
                DayOption.LUNCH,
                ""))
            .party();

    assertThat(party.pace()).isEqualTo(1);
    assertThat(party.shortestCm()).isEqualTo(100);
    assertThat(party.breaks())
        .extracting(Break::id, Break::minutes)
        .containsExactly(tuple("lunch", 45.0));
  }

  @ParameterizedTest
  @CsvSource({"1.3, 1.3", "130 %, 1.3", "1.3x, 1.3", "13e-1, 1.3", "Quiet, 0.6"})
  void aCrowdLevelHasManySpellings(String text, double factor) {
    assertThat(Notations.crowd(text, "crowd")).isEqualTo(factor);
  }

  @ParameterizedTest
  @CsvSource({"105, 105", "1.05m, 105", "42 in, 106.68", "105CM, 105"})
  void soHasAHeight(String text, double centimetres) {
    assertThat(Notations.centimetres(text, "height")).isEqualTo(centimetres);
  }

  @ParameterizedTest
  @CsvSource({
    "ARRIVE, soon",
    "LEAVE, 08:00",
    "DATE, 1/5/27",
    "SIZE, 0",
    "SIZE, 1.5",
    "HEIGHT, 1.05",
    "PACE, 1e999",
    "PASS_BUDGET, -1",
    "LUNCH, noonish",
    "REST, 16:00-15:00",
    "TIMES, soaring",
    "TIMES, soaring=101",
    "BOOKED, soaring",
    "CROWD, lots",
    "CLOSED, nowhere",
    "DONE, 3",
    "START_AT, nowhere",
    "REOPENED, soaring"
  })
  void aBadValueIsBlamedOnItsOption(DayOption option, String text) {
    List<InputError> errors =
        catchThrowableOfType(InvalidInputException.class, () -> ask(Map.of(option, text))).errors();

    assertThat(errors)
        .singleElement()
        .satisfies(
            error -> assertThat(error.place()).isEqualTo("--" + option.id()),
            error -> assertThat(error.message()).contains(";"));
  }
}
