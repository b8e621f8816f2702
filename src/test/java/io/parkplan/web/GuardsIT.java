package io.parkplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.web.http.Stopwatch;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class GuardsIT {
  private static final String TOKEN = "a-token-for-this-test";

  @TempDir Path data;

  @Test
  void anotherSitesPageCannotCallIt() {
    Api api = Samples.server();

    api.with("Origin", "https://other.example")
        .post(Samples.QUICK_PLAN, Samples.PROBLEM)
        .expect(403);
    api.with("Origin", "null").delete("/api/parks/x").expect(403);
    api.with("Sec-Fetch-Site", "same-site").get("/api/parks").expect(403);
    api.with("Sec-Fetch-Site", "cross-site").get("//api/../api/parks").expect(403);
    api.with("Sec-Fetch-Site", "same-origin").get("/api/parks").expect(200);
    assertThat(api.get("/").header("Content-Security-Policy")).contains("frame-ancestors 'none'");
  }

  @Test
  void aNameThatMerelyResolvesToLoopbackIsNotServed() throws IOException {
    assertThat(statusLine("GET /api/parks HTTP/1.1\r\nHost: other.example")).contains("403");
    assertThat(statusLine("GET /api/parks HTTP/1.1\r\nHost: localhost")).contains("200");
    assertThat(statusLine("GET /api/parks?x=%zz HTTP/1.1\r\nHost: localhost")).contains("400");
  }

  @Test
  void aTokenAndTheLimitsAreEnforced() throws Exception {
    Map<String, String> settings =
        Map.of(
            "PARKPLAN_TOKEN",
            TOKEN,
            "PARKPLAN_BODY_SIZE",
            "8K",
            "PARKPLAN_LIMITS_WORKERS",
            "1",
            "PARKPLAN_LIMITS_REQUESTS",
            "6",
            "PARKPLAN_LIMITS_QUEUE",
            "1",
            "PARKPLAN_WARM_UP",
            "false");
    try (ServerProcess server = new ServerProcess(data, settings)) {
      Api trusted = server.api().with("Authorization", "Bearer " + TOKEN);
      checkToken(server.api(), trusted);
      checkBodySize(trusted);
      checkHangUps(trusted);
      checkQueue(trusted);
    }
  }

  private static void checkToken(Api stranger, Api trusted) {
    stranger.get("/").expect(200);
    stranger.get("/q/health").expect(200);
    for (String path :
        List.of(
            "/api/parks", "/%61pi/parks", "/api;x/parks", "/q/metrics", "/q/health/../metrics")) {
      stranger.get(path).expect(401);
    }
    stranger.with("Authorization", "Bearer wrong").post("/api/session", "").expect(401);
    String cookie = trusted.post("/api/session", "").expect(204).header("Set-Cookie");
    assertThat(cookie).containsIgnoringCase("HttpOnly").doesNotContain(TOKEN);
    stranger.with("Cookie", cookie.substring(0, cookie.indexOf(';'))).get("/api/parks").expect(200);
  }

  private static void checkBodySize(Api api) {
    byte[] large = (Samples.PROBLEM + " ".repeat(9000)).getBytes(StandardCharsets.UTF_8);
    var stated = HttpRequest.BodyPublishers.ofByteArray(large);
    assertThat(api.send("POST", "/api/plans", stated).expect(413).at("/detail"))
        .contains("PARKPLAN_BODY_SIZE");
    api.send("POST", "/api/plans", HttpRequest.BodyPublishers.fromPublisher(stated)).expect(413);
  }

  /** Callers who go away must give back their places, among the requests and in the lane. */
  private static void checkHangUps(Api api) throws Exception {
    String id = api.start(Samples.ENDLESS_PLAN, Samples.PROBLEM);
    for (int i = 0; i < 10; i++) {
      api.firstPreview(id);
    }
    api.cancel(id);

    String head =
        "POST /api/plans?engine=pga&time=100s HTTP/1.1\r\n"
            + "Host: localhost\r\n"
            + "Authorization: Bearer %s\r\n"
            + "Content-Type: application/json\r\n"
            + "Content-Length: %d\r\n\r\n";
    try (Socket socket = connect(api)) {
      socket
          .getOutputStream()
          .write(
              (head.formatted(TOKEN, Samples.PROBLEM.length()) + Samples.PROBLEM)
                  .getBytes(StandardCharsets.US_ASCII));
      awaitMetric(api, "parkplan_lane_jobs{lane=\"long\"} 1");
    }
    awaitMetric(api, "parkplan_lane_jobs{lane=\"long\"} 0");
  }

  private static void awaitMetric(Api api, String line) throws InterruptedException {
    Stopwatch watch = new Stopwatch();
    while (!api.get("/q/metrics").text().contains(line)) {
      assertThat(watch.isPast(Duration.ofSeconds(30))).as("gave up on %s", line).isFalse();
      Thread.sleep(50);
    }
  }

  private static Socket connect(Api api) throws IOException {
    URI address = api.get("/").response().uri();
    return new Socket(address.getHost(), address.getPort());
  }

  private static void checkQueue(Api api) {
    api.start(Samples.ENDLESS_PLAN, Samples.PROBLEM);
    String waiting = api.start(Samples.ENDLESS_PLAN, Samples.PROBLEM);

    assertThat(api.post(Samples.ENDLESS_PLAN, Samples.PROBLEM).expect(429).header("Retry-After"))
        .matches("\\d+");
    api.post("/api/plans?engine=pga&time=20ms", Samples.PROBLEM).expect(200);

    api.cancel(waiting);
    api.start(Samples.ENDLESS_PLAN, Samples.PROBLEM);
  }

  @Test
  void aPortInUseIsExplained() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        ServerProcess server =
            new ServerProcess(data, Map.of("PARKPLAN_PORT", "" + taken.getLocalPort()))) {
      assertThat(server.exitStatus()).isEqualTo(2);
      assertThat(server.log()).contains("give another --port");
    }
  }

  private static String statusLine(String head) throws IOException {
    try (Socket socket = connect(Samples.server())) {
      socket.getOutputStream().write((head + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
      return new BufferedReader(
              new InputStreamReader(socket.getInputStream(), StandardCharsets.US_ASCII))
          .readLine();
    }
  }
}
