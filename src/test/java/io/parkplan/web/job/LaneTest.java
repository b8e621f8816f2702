package io.parkplan.web.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.web.guard.Refusal;
import io.parkplan.web.store.JobKind;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LaneTest {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Lane lane = new Lane("test", 1, 2);

  private static JobOrder order(int seconds, long bytes) {
    return new JobOrder(
        JobKind.PLANS,
        "",
        Optional.of(Duration.ofSeconds(seconds)),
        bytes,
        monitor -> Optional.empty());
  }

  @Test
  void aFullLineSaysWhenAPlaceShouldComeFree() {
    IntStream.range(0, 3).forEach(i -> lane.reserve(order(4, 0), PATIENCE));

    assertThatThrownBy(() -> lane.reserve(order(1, 0), PATIENCE))
        .isInstanceOfSatisfying(
            Refusal.class, e -> assertThat(e.headers()).containsEntry("Retry-After", "5"));
  }

  @Test
  void aCallerIsNotMadeToWaitBeyondItsPatience() {
    lane.reserve(order(60, 0), PATIENCE);

    assertThatThrownBy(() -> lane.reserve(order(1, 0), PATIENCE)).isInstanceOf(Refusal.class);
    lane.reserve(order(1, 0), Duration.ofHours(1));
    assertThat(lane.taken()).isEqualTo(2);
  }

  @Test
  void aHugeProblemRunsAloneAndGivesItsRoomBack() {
    JobOrder huge = order(1, 2 * JobOrder.MOST_BYTES);
    lane.reserve(huge, PATIENCE);

    assertThatThrownBy(() -> lane.reserve(huge, PATIENCE)).isInstanceOf(Refusal.class);
    lane.release(huge);
    lane.reserve(order(1, 1), PATIENCE);
    lane.reserve(order(1, 1), PATIENCE);
    assertThat(lane.taken()).isEqualTo(2);
  }
}
