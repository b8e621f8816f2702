package io.parkplan.web.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.testing.MockFeeds;
import java.io.IOException;
import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedGateTest {
  private Instant now = Instant.parse("2027-05-05T10:00:00Z");

  private FeedGate gate(ImportFormat feed, MockFeeds mock) {
    return new FeedGate(feed, mock.address(), () -> now);
  }

  @ParameterizedTest
  @CsvSource({"THEMEPARKS, p1, 60", "QUEUE_TIMES, 7, 300"})
  void anAnswerIsKeptForAsLongAsTheFeedWouldRepeatIt(ImportFormat feed, String id, int seconds)
      throws IOException {
    try (MockFeeds mock = new MockFeeds()) {
      FeedGate gate = gate(feed, mock);
      gate.live(id);
      now = now.plusSeconds(seconds - 1);
      gate.live(id);
      assertThat(mock.requests).hasSize(1);
      now = now.plusSeconds(1);
      gate.live(id);
      assertThat(mock.requests).hasSize(2);
    }
  }

  @Test
  void aBusyFeedIsLeftAloneForAsLongAsItAsks() throws IOException {
    try (MockFeeds mock = new MockFeeds()) {
      FeedGate gate = gate(ImportFormat.THEMEPARKS, mock);
      mock.status = 429;
      assertThatThrownBy(() -> gate.live("p1")).hasMessageContaining("try again in 120 s");
      mock.status = 200;
      now = now.plusSeconds(119);
      assertThatThrownBy(gate::parks).hasMessageContaining("busy");
      assertThat(mock.requests).hasSize(1);
      now = now.plusSeconds(1);
      assertThat(gate.parks()).hasSize(2);
    }
  }

  @Test
  void manyParksTogetherStayWithinTheFeedsRate() throws IOException {
    try (MockFeeds mock = new MockFeeds()) {
      FeedGate gate = gate(ImportFormat.THEMEPARKS, mock);
      assertThatThrownBy(() -> IntStream.range(0, 100).forEach(park -> gate.live("p" + park)))
          .hasMessageContaining("busy");
      assertThat(mock.requests).hasSize(30);
    }
  }
}
