package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.io.BundledParks;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class TourStaffingTest {
  @Inject TourStaffing staffing;

  @Test
  void bothTimefoldModelsSolveInOneApp() {
    Roster roster = staffing.staff(BundledParks.load("random-60"));

    assertThat(roster.getShifts())
        .hasSizeGreaterThan(5)
        .extracting(Shift::getEmployee)
        .doesNotContainNull()
        .doesNotHaveDuplicates();
  }
}
