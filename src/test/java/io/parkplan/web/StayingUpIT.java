package io.parkplan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.model.ParkTime;
import java.io.File;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the service does when its database, its proxy or it itself goes away. */
@Timeout(240)
class StayingUpIT {
  private static final Map<String, String> COLD = Map.of("PARKPLAN_WARM_UP", "false");
  private static final String COMPARISON =
      "{'problems': ['small'], 'engines': ['pga'], 'runs': 60, 'time': '100ms'}";

  @TempDir Path folder;

  @Test
  void jobsAndCallersWaitOutAnOutageThatIsLongerThanTheLease() throws Exception {
    Programs.need(OwnPostgres.binaries(), "PostgreSQL");
    try (OwnPostgres postgres = new OwnPostgres()) {
      Map<String, String> settings =
          Map.of(
              "PARKPLAN_DATABASE_URL",
              postgres.url(),
              "PARKPLAN_LEASE",
              "3s",
              "PARKPLAN_WARM_UP",
              "false");
      try (ServerProcess one = new ServerProcess(folder, settings);
          ServerProcess two = new ServerProcess(folder, settings)) {
        Api api = one.api();
        Api other = two.api();
        String endless = api.start(Samples.ENDLESS_PLAN, Samples.PROBLEM);
        String brief = api.start("/api/plans?engine=pga&time=2s&async=true", Samples.PROBLEM);
        postgres.stop();
        CompletableFuture<Api.Reply> waiting =
            CompletableFuture.supplyAsync(() -> api.post(Samples.QUICK_PLAN, Samples.PROBLEM));
        Thread.sleep(5000);
        other.get("/q/health/ready").expect(503);
        postgres.start();

        other.get(waiting.get().expect(200).header("Location")).expect(200);
        assertThat(api.end(brief).get("state").asText()).isEqualTo("done");
        assertThat(other.get("/api/plans/" + brief).json().get("route")).hasSize(3);
        Thread.sleep(4000);
        assertThat(other.get("/api/jobs/" + endless).at("/state")).isEqualTo("running");
      }
    }
  }

  @Test
  void sigtermAnswersAWaitingCallerAndStudiesGoOnAfterItAndAfterAKill() throws Exception {
    String comparison;
    String crowd;

    try (ServerProcess first = new ServerProcess(folder, COLD)) {
      Api api = first.api();
      api.put("/api/parks/small", Samples.PROBLEM).expect(201);
      comparison = api.start("/api/comparisons", COMPARISON);
      crowd = api.start("/api/crowds", "{'problem': 'harbour-lights', 'cohorts': 12, 'rounds': 2}");
      api.delete("/api/parks/small").expect(204);
      String job = "/api/jobs/" + comparison;
      Programs.until(() -> api.get(job).json().get("progress").asDouble() >= 0.3);
      CompletableFuture<Api.Reply> waiting =
          CompletableFuture.supplyAsync(
              () -> api.post("/api/plans?engine=pga&time=100s", Samples.PROBLEM));
      Programs.until(
          () -> api.get("/q/metrics").text().contains("parkplan_lane_jobs{lane=\"long\"} 1"));
      Thread.sleep(1000);
      first.stop();
      assertThat(waiting.get().expect(200).json().get("route")).hasSize(3);
      assertThat(waiting.get().at("/warnings/0")).contains("best plan so far");
    }
    try (ServerProcess second = new ServerProcess(folder, COLD)) {
      Api api = second.api();
      // It starts with the runs that the first instance made.
      api.firstPreview(comparison);
      assertThat(api.get("/api/jobs/" + comparison).json().get("progress").asDouble())
          .isGreaterThanOrEqualTo(0.3);
      second.kill();
    }
    try (ServerProcess third = new ServerProcess(folder, COLD)) {
      Api api = third.api();
      assertThat(Stream.of(comparison, crowd).map(id -> api.end(id).get("state").asText()))
          .containsOnly("done");
      assertThat(api.get("/api/comparisons/" + comparison + "/files/runs.csv").text().lines())
          .hasSize(61);
    }
  }

  @Test
  void eventsPassNginxAsTheyHappen() throws Exception {
    Path nginx = Programs.need(Programs.find("nginx", "/usr/sbin"), "nginx");
    int port = Programs.freePort();
    try (ServerProcess server = new ServerProcess(folder.resolve("data"), COLD)) {
      String temporaries =
          Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
              .map(kind -> kind + "_temp_path " + kind + ";")
              .collect(Collectors.joining(" "));
      Files.writeString(
          folder.resolve("nginx.conf"),
          "daemon off; master_process off; pid pid; error_log log; events {} http { access_log off; %s server { listen 127.0.0.1:%d; location / { proxy_pass %s; } } }"
              .formatted(temporaries, port, server.address()));
      Process proxy =
          new ProcessBuilder(
                  nginx.toString(), "-p", folder.toString(), "-e", "log", "-c", "nginx.conf")
              .start();
      try {
        Api api = new Api(URI.create("http://127.0.0.1:" + port));
        Programs.until(() -> catchThrowable(() -> api.get("/api/parks")) == null);
        // It waits in line, so its stream is a few bytes, which a buffer would keep for ever.
        api.start("/api/comparisons", Samples.ENDLESS_COMPARISON);
        try (Stream<JsonNode> statuses =
            api.events(api.start("/api/comparisons", Samples.ENDLESS_COMPARISON), "job")) {
          assertThat(statuses.findFirst().orElseThrow().get("state").asText()).isEqualTo("queued");
        }
      } finally {
        proxy.destroy();
      }
    }
  }

  @Test
  void anotherProgramsTablesAreNamedAndLeftAlone() throws Exception {
    try (Connection connection =
            DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("parkplan"));
        Statement statement = connection.createStatement()) {
      statement.execute("CREATE TABLE invoices (id INT)");
    }
    try (ServerProcess server = new ServerProcess(folder, COLD)) {
      assertThat(server.exitStatus()).isEqualTo(2);
      assertThat(server.log())
          .contains("another program's tables (INVOICES)", "--data")
          .doesNotContain("\tat ");
    }
  }

  @Timeout(60)
  @Test
  void aDatabaseThatClosesIsOpenedAgain() throws Exception {
    try (ServerProcess server = new ServerProcess(folder, COLD)) {
      server.address();
      server.stop();
    }
    try (Connection connection =
            DriverManager.getConnection("jdbc:h2:file:" + folder.resolve("parkplan"));
        Statement statement = connection.createStatement()) {
      // Saving a park now closes the database, as H2 does when memory runs out.
      statement.execute(
          "CREATE TRIGGER closing BEFORE INSERT ON park FOR EACH ROW AS $$org.h2.api.Trigger create() { return (c, old, row) -> ((org.h2.engine.SessionLocal) ((org.h2.jdbc.JdbcConnection) c).getSession()).getDatabase().shutdownImmediately(); }$$");
    }
    try (ServerProcess server = new ServerProcess(folder, COLD)) {
      Api api = server.api();
      String plan = api.post(Samples.QUICK_PLAN, Samples.PROBLEM).expect(200).header("Location");
      api.put("/api/parks/small", Samples.PROBLEM).expect(503);
      Programs.until(() -> api.get(plan).status() == 200);
      api.post(Samples.QUICK_PLAN, Samples.PROBLEM).expect(200);
    }
  }

  @Test
  void theFileShrinksAgainAfterResultsAreDeleted() throws Exception {
    File file = folder.resolve("parkplan.mv.db").toFile();
    try (ServerProcess server = new ServerProcess(folder, COLD)) {
      Api api = server.api();
      api.put("/api/parks/small", Samples.PROBLEM).expect(201);
      for (int i = 0; i < 2000 && file.length() < 12 << 20; i++) {
        api.post("/api/evaluations?save=true&route=soaring", Samples.DISNEYSEA).expect(200);
      }
      api.delete("/api/plans?before=9000-01-01").expect(200);
      Programs.until(
          () -> api.get("/api/parks/small").expect(200) != null && file.length() < 1 << 20);
    }
  }

  @Test
  void theLargestInputsWorkOrAreRefusedAndTheServiceLivesOn() throws Exception {
    String curve =
        IntStream.range(0, 1440)
            .mapToObj(
                minute ->
                    "{\"at\":\"%s\",\"minutes\":%d}"
                        .formatted(new ParkTime(240 + minute).toShortString(), minute % 90))
            .collect(Collectors.joining(","));
    String rides =
        IntStream.range(0, 600)
            .mapToObj(
                i ->
                    "{\"id\":\"r%d\",\"x\":%d,\"y\":0,\"minutes\":5,\"satisfaction\":1,\"wait\":[%s]},"
                        .formatted(i, i, curve))
            .collect(Collectors.joining());
    String curves = Samples.PROBLEM.replace("\"attractions\": [", "\"attractions\": [" + rides);
    String keys =
        Samples.PROBLEM.replace(
            "\"park\":",
            IntStream.range(0, 2_900_000)
                .mapToObj(i -> "\"" + Integer.toString(i, 36) + "\":0")
                .collect(Collectors.joining(",", "\"extensions\":{", "},\"park\":")));
    try (ServerProcess server = new ServerProcess(folder, COLD)) {
      Api api = server.api();
      api.post("/api/evaluations?route=a&save=true", curves).expect(200);
      assertThat(api.post("/api/evaluations?route=a", keys).expect(400).at("/detail"))
          .contains("limit of", "MB");
      List<CompletableFuture<Integer>> chunked =
          Stream.generate(
                  () ->
                      CompletableFuture.supplyAsync(
                          () ->
                              api.send(
                                      "POST",
                                      "/api/evaluations?route=a",
                                      HttpRequest.BodyPublishers.fromPublisher(
                                          HttpRequest.BodyPublishers.ofString(curves)))
                                  .status(),
                          task -> new Thread(task).start()))
              .limit(5)
              .toList();
      assertThat(chunked.stream().map(CompletableFuture::join)).contains(200).isSubsetOf(200, 503);
      api.post(Samples.QUICK_PLAN, Samples.PROBLEM).expect(200);
      assertThat(server.log()).doesNotContain("OutOfMemoryError");
    }
  }
}
