package io.parkplan.io.importer.table;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.io.importer.facts.WaitSlots;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeLabelsTest {
  @ParameterizedTest
  @CsvSource({
    "9, 540, 600",
    "wait_14h, 840, 900",
    "10時台, 600, 660",
    "9:00-9:30, 540, 570",
    "9 AM to 1 PM, 540, 780"
  })
  void anHourOrARangeIsAStretch(String label, double from, double to) {
    assertThat(TimeLabels.parse(label)).contains(WaitSlots.Slot.between(from, to));
  }

  @ParameterizedTest
  @CsvSource({"09:30, 570", "0930, 570", "9h30, 570", "Wait at 1:15 pm, 795"})
  void aClockTimeIsAnInstant(String label, double minute) {
    assertThat(TimeLabels.parse(label)).contains(WaitSlots.Slot.instant(minute));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "wait", "height", "99", "17:00-9:00"})
  void otherHeadingsAreNoTimes(String label) {
    assertThat(TimeLabels.parse(label)).isEmpty();
  }
}
