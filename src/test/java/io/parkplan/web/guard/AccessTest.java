package io.parkplan.web.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AccessTest {
  private static final String SECRET = "0123456789abcdef";

  @ParameterizedTest
  @ValueSource(
      strings = {"0.0.0.0", "::", "park.example", "127.0.0.1.example", "localhost.example"})
  void anyHostButLoopbackNeedsAToken(String host) {
    assertThatThrownBy(() -> new Access(Optional.empty(), host))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining("PARKPLAN_TOKEN");
    assertThatCode(() -> new Access(Optional.of(SECRET), host)).doesNotThrowAnyException();
  }

  @Test
  void aShortTokenIsRefused() {
    assertThatThrownBy(() -> new Access(Optional.of("short"), "127.0.0.1"))
        .hasMessageContaining("16 or more");
  }

  @Test
  void aSessionExpiresAndCannotBeStretchedOrUsedWithAnotherToken() {
    Token token = new Token(SECRET);
    Instant now = Instant.parse("2027-05-01T09:00:00Z");
    String session = token.newSession(now);

    assertThat(token.acceptsSession(session, now)).isTrue();
    assertThat(token.acceptsSession(session, now.plus(Token.SESSION))).isFalse();
    assertThat(token.acceptsSession("9" + session, now)).isFalse();
    assertThat(new Token(SECRET + "x").acceptsSession(session, now)).isFalse();
  }
}
