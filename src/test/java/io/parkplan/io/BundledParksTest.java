package io.parkplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundledParksTest {
  @Test
  void allLoadWithoutWarnings() {
    assertThat(BundledParks.names())
        .hasSize(6)
        .allSatisfy(name -> assertThat(BundledParks.load(name).warnings()).isEmpty());
  }

  @Test
  void thePapersExperimentsHaveItsSizesAndHours() {
    assertThat(BundledParks.load("disneysea-28").park().attractions()).hasSize(28);
    assertThat(BundledParks.load("disneysea-28").leave()).isEqualTo("18:00");
    assertThat(BundledParks.load("random-60").park().attractions()).hasSize(60);
    assertThat(BundledParks.load("random-60").leave()).isEqualTo("17:00");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tokyo-disneysea", "disneysea-28"})
  void realPathsCreditOpenStreetMap(String name) {
    assertThat(BundledParks.load(name).park().credits())
        .anyMatch(credit -> credit.text().contains("© OpenStreetMap contributors"));
  }

  @Test
  void aNameNeverLeadsToAnotherResource() {
    assertThatThrownBy(() -> BundledParks.load("../parks/random-60"))
        .hasMessageContaining("not a bundled park");
  }

  @Test
  void aMistypedNameGetsASuggestion() {
    assertThatThrownBy(() -> BundledParks.loadFileOrName("tokyo-disnysea"))
        .hasMessageContaining("did you mean \"tokyo-disneysea\"?");
  }
}
