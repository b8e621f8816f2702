package io.parkplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.web.store.JobStore;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

@Timeout(240)
class StorageIT {

  @TempDir Path folder;

  @Test
  void whatWasAcknowledgedSurvivesAKillAndACutOffPlanFails() throws Exception {
    Path data = folder.resolve("my ${data}");
    Map<String, String> settings = Map.of("PARKPLAN_WARM_UP", "false");
    String running;
    Api.Reply plan;
    try (ServerProcess first = new ServerProcess(data, settings)) {
      Api api = first.api();
      try (ServerProcess rival = new ServerProcess(data, settings)) {
        assertThat(rival.exitStatus()).isEqualTo(2);
        assertThat(rival.log())
            .contains("another Parkplan has this folder open")
            .doesNotContain("\tat ");
      }
      running = api.start(Samples.ENDLESS_PLAN, Samples.PROBLEM);
      api.put("/api/parks/small", Samples.PROBLEM).expect(201);
      plan = api.post(Samples.QUICK_PLAN, Samples.PROBLEM).expect(200);
      first.kill();
    }

    try (ServerProcess second = new ServerProcess(data, settings)) {
      Api api = second.api();
      assertThat(api.get(plan.header("Location")).json()).isEqualTo(plan.json());
      api.get("/api/parks/small").expect(200);
      assertThat(api.get("/api/jobs/" + running).at("/error")).isEqualTo(JobStore.CUT_OFF);
    }
    assertThat(data.resolve("parkplan.mv.db")).exists();
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Postgres.VARIABLE, matches = ".+")
  void replicasOnOnePostgresServeEachOthersWork() throws Exception {
    Postgres schema = new Postgres();
    Map<String, String> settings =
        Map.of(
            "PARKPLAN_DATABASE_URL",
            schema.url(),
            "PARKPLAN_LEASE",
            "5s",
            "PARKPLAN_WARM_UP",
            "false");
    Postgres.execute("CREATE SCHEMA " + schema.name());
    try (schema;
        ServerProcess one = new ServerProcess(folder, settings);
        ServerProcess two = new ServerProcess(folder, settings)) {
      checkSharing(one.api(), two.api());

      String orphan = one.api().start(Samples.ENDLESS_PLAN, Samples.PROBLEM);
      one.kill();
      assertThat(two.api().end(orphan).get("error").asText()).isEqualTo(JobStore.CUT_OFF);
      assertThat(folder).isEmptyDirectory();
    }
  }

  private static void checkSharing(Api one, Api two) {
    one.put("/api/parks/small", Samples.PROBLEM).expect(201);
    two.put("/api/parks/small", Samples.PROBLEM).expect(200);
    Api.Reply plan = two.post(Samples.QUICK_PLAN, "{'park': 'small'}").expect(200);
    assertThat(one.get(plan.header("Location")).json()).isEqualTo(plan.json());

    String comparison = one.start("/api/comparisons", Samples.ENDLESS_COMPARISON);
    two.firstPreview(comparison);
    JsonNode cancelled = two.cancel(comparison);
    assertThat(cancelled.get("state").asText()).isEqualTo("cancelled");
    two.get(cancelled.get("result").asText() + "/files/report.html").expect(200);

    assertThat(one.delete("/api/plans?before=9000-01-01").at("/deleted")).isEqualTo("1");
    two.get(plan.header("Location")).expect(404);
  }
}
