package io.parkplan.web.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class AdmissionTest {
  @Test
  void aRequestBeyondTheCountWaitsForOneToEnd() {
    Admission admission = new Admission(1, 100, 1000);
    Admission.Ticket ticket = admission.enter(0);

    assertThatThrownBy(() -> admission.enter(0))
        .isInstanceOfSatisfying(
            Refusal.class, e -> assertThat(e.headers()).containsKey("Retry-After"));
    ticket.leave();
    assertThatCode(() -> admission.enter(0)).doesNotThrowAnyException();
  }

  @Test
  void largeBodiesShareAnAllowanceThatSmallOnesStillFit() {
    Admission admission = new Admission(10, 100, 150);
    admission.enter(100);

    assertThatThrownBy(() -> admission.enter(100)).hasMessageContaining("try again");
    assertThatCode(() -> admission.enter(50)).doesNotThrowAnyException();
  }

  @Test
  void aBodyOfUnstatedLengthCountsAsItComes() {
    Admission admission = new Admission(10, 100, 150);
    Admission.Ticket chunked = admission.enter(0);
    admission.enter(100);
    chunked.receive(50, 50);
    assertThatThrownBy(() -> chunked.receive(10, 60)).hasMessageContaining("try again");
    assertThatThrownBy(() -> chunked.receive(51, 101))
        .hasMessageContaining("over the limit of 100");
  }
}
