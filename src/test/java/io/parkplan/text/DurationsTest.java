package io.parkplan.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.model.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DurationsTest {
  @ParameterizedTest
  @CsvSource({
    "200ms, 200",
    "1.5s, 1500",
    "2, 2000",
    "1m30s, 90000",
    "PT2M, 120000",
    "1 Hour, 3600000",
    ".5 sec, 500"
  })
  void readsWhatPeopleWrite(String text, long millis) {
    assertThat(Durations.parse(text, "time")).hasMillis(millis);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "0s", "-1s", "1m30", "2 days", "1,5s", "s"})
  void refusesTheRestAtItsPlace(String text) {
    assertThatThrownBy(() -> Durations.parse(text, "--time"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("--time", '"' + text + '"', "500ms");
  }
}
