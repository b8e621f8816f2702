package example;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StaffingTest {
  @Inject Staffing staffing;

  @Test
  void aWaitLogBecomesARosterAndBothTimefoldModelsSolveInOneApp() throws IOException {
    Demand demand =
        Demand.of(Staffing.sample("rides.csv"), Staffing.sample("waits.csv"), Staffing.SAMPLE_DATE);

    Roster roster = staffing.roster(demand);

    assertThat(demand.fit().errorMinutes()).isLessThan(8);
    assertThat(demand.shifts().provenOptimal()).isTrue();
    assertThat(roster.getShifts())
        .extracting(shift -> shift.getOpen().requiredSkill())
        .containsOnly("coaster", "water", "family");
    assertThat(roster.getShifts())
        .hasSize((int) demand.shifts().people())
        .hasSizeGreaterThan(20)
        .allMatch(shift -> shift.getEmployee().skills().contains(shift.getOpen().requiredSkill()))
        .allMatch(
            shift -> !shift.getOpen().end().toLocalTime().isAfter(shift.getEmployee().until()))
        .extracting(Shift::getEmployee)
        .doesNotHaveDuplicates();
    assertThat(staffing.bestDay(demand).stops()).isNotEmpty();
  }
}
