package io.parkplan.io.importer.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FeedClientTest {
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final List<Duration> pauses = new ArrayList<>();
  private HttpServer server;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private FeedClient client(ImportFormat format, Duration timeout, HttpHandler handler) {
    server.createContext(
        "/",
        exchange -> {
          requests.add(exchange.getRequestURI().getPath());
          handler.handle(exchange);
        });
    return new FeedClient(
            format,
            "http://127.0.0.1:" + server.getAddress().getPort() + "/v1/",
            timeout,
            notice -> {})
        .withPause(pauses::add);
  }

  private FeedClient client(ImportFormat format, HttpHandler handler) {
    return client(format, Duration.ofMinutes(1), handler);
  }

  private static void answer(HttpExchange exchange, int status, String retryAfter)
      throws IOException {
    exchange.getResponseHeaders().add("Retry-After", retryAfter);
    exchange.sendResponseHeaders(status, 2);
    exchange.getResponseBody().write(new byte[] {'{', '}'});
    exchange.close();
  }

  @Test
  void fetchesTheThreeResponsesOfAPark() throws InterruptedException {
    List<Source> sources =
        client(ImportFormat.THEMEPARKS, exchange -> answer(exchange, 200, ""))
            .fetch("p-1", LocalDate.of(2027, 5, 1));
    assertThat(requests)
        .containsExactly(
            "/v1/entity/p-1/children", "/v1/entity/p-1/live", "/v1/entity/p-1/schedule/2027/05");
    assertThat(sources).extracting(Source::text).containsOnly("{}");
  }

  @Test
  void waitsAsLongAsRetryAfterSays() throws InterruptedException {
    client(
            ImportFormat.QUEUE_TIMES,
            exchange ->
                answer(
                    exchange,
                    requests.size() < 3 ? 429 : 200,
                    requests.size() == 1 ? "7" : "Wed, 21 Oct 2015 07:28:00 GMT"))
        .fetch("4", null);
    assertThat(requests).hasSize(3).containsOnly("/v1/parks/4/queue_times.json");
    assertThat(pauses).containsExactly(Duration.ofSeconds(7), Duration.ZERO);
  }

  @Test
  void backsOffAndThenGivesUp() {
    assertThatThrownBy(
            () ->
                client(ImportFormat.QUEUE_TIMES, exchange -> answer(exchange, 503, ""))
                    .fetch("4", null))
        .hasMessageContaining("is busy");
    assertThat(pauses).extracting(Duration::toSeconds).containsExactly(1L, 2L, 4L);
  }

  @Test
  void doesNotSitOutAnHour() {
    assertThatThrownBy(
            () ->
                client(ImportFormat.QUEUE_TIMES, exchange -> answer(exchange, 429, "3600"))
                    .fetch("4", null))
        .hasMessageContaining("3600 s");
    assertThat(pauses).isEmpty();
  }

  @Test
  void timesOutOnABodyThatNeverEnds() {
    FeedClient client =
        client(
            ImportFormat.QUEUE_TIMES,
            Duration.ofMillis(200),
            exchange -> exchange.sendResponseHeaders(200, 100));
    assertThatThrownBy(() -> client.fetch("4", null))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("--timeout");
  }

  @Test
  void anUnknownParkIsBadInputAndAMalformedIdIsNeverSent() {
    FeedClient client = client(ImportFormat.QUEUE_TIMES, exchange -> answer(exchange, 404, ""));
    assertThatThrownBy(() -> client.fetch("a b", null)).hasMessageContaining("not a park id");
    assertThat(requests).isEmpty();
    assertThatThrownBy(() -> client.fetch("4", null))
        .hasMessageContainingAll("404", "check the park id");
  }
}
