package io.parkplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.model.Attraction;
import io.parkplan.model.Problem;
import io.parkplan.model.Wait;
import java.util.List;
import org.junit.jupiter.api.Test;

class RandomParksTest {
  @Test
  void theSeedDecidesThePark() {
    List<Attraction> first = RandomParks.generate(60, 1).park().attractions();

    assertThat(RandomParks.generate(60, 1).park().attractions()).hasSize(60).isEqualTo(first);
    assertThat(RandomParks.generate(60, 2).park().attractions()).doesNotContainAnyElementsOf(first);
  }

  @Test
  void curvesChangeOnlyTheWaits() {
    Problem curved = RandomParks.generate(20, 5, true);

    assertThat(curved.warnings()).isEmpty();
    assertThat(curved.park().attractions())
        .allMatch(each -> each.standby() instanceof Wait.Curve)
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("standby")
        .isEqualTo(RandomParks.generate(20, 5).park().attractions());
  }

  @Test
  void staysWithinTheLimits() {
    assertThat(RandomParks.generate(2000, 0).park().attractions()).hasSize(2000);
    assertThatThrownBy(() -> RandomParks.generate(2001, 0)).hasMessageContaining("1 to 2000");
    assertThatThrownBy(() -> RandomParks.generate(0, 0)).hasMessageContaining("1 to 2000");
  }
}
