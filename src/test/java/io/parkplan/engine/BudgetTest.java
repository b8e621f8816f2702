package io.parkplan.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class BudgetTest {
  @Test
  void refusesBudgetsThatAllowNoWork() {
    assertThatThrownBy(() -> Budget.effort(0)).hasMessageContaining("give 1 or more");
    assertThatThrownBy(() -> Budget.time(Duration.ZERO)).hasMessageContaining("such as 2s");
  }

  @Test
  void setsOneLimitOnly() {
    assertThat(Budget.effort(5).timeLimit()).isEmpty();
    assertThat(Budget.time(Duration.ofSeconds(2)).effortLimit()).isEqualTo(Long.MAX_VALUE);
  }
}
