package io.parkplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens the databases that release 1.0 wrote: two parks, three plans, a comparison and a forecast.
 * Beside each lies what that release answered for them.
 */
@Timeout(240)
class StoredDatabaseIT {
  @TempDir Path folder;

  @Test
  void anH2FolderOpensWhole() throws Exception {
    Files.write(folder.resolve("parkplan.mv.db"), stored("parkplan.mv.db"));

    assertAnswersAsReleased(Map.of("PARKPLAN_WARM_UP", "false"), "h2-answers.json");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = Postgres.VARIABLE, matches = ".+")
  void aPostgresSchemaOpensWhole() throws Exception {
    try (Postgres schema = new Postgres()) {
      Postgres.execute(text("postgresql.sql").replaceAll("\\breleased\\b", schema.name()));

      assertAnswersAsReleased(
          Map.of("PARKPLAN_DATABASE_URL", schema.url(), "PARKPLAN_WARM_UP", "false"),
          "postgresql-answers.json");
    }
  }

  private void assertAnswersAsReleased(Map<String, String> settings, String file) throws Exception {
    JsonNode answers = Api.parse(text(file));
    assertThat(answers.get("documents")).hasSize(11);
    assertThat(answers.get("sha256")).hasSizeGreaterThan(10);
    try (ServerProcess server = new ServerProcess(folder, settings)) {
      Api api = server.api();
      for (var each : answers.get("documents").properties()) {
        assertHolds(api.get(each.getKey()).expect(200).json(), each.getValue(), each.getKey());
      }
      for (var each : answers.get("sha256").properties()) {
        byte[] content = api.get(each.getKey()).expect(200).text().getBytes(StandardCharsets.UTF_8);
        assertThat(HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content)))
            .as(each.getKey())
            .isEqualTo(each.getValue().asText());
      }
      for (JsonNode plan : api.get("/api/plans").json().get("items")) {
        assertThat(
                api.get(plan.get("result").asText() + "/files/plan.csv").expect(200).text().lines())
            .hasSizeGreaterThan(1);
      }
      api.post(Samples.QUICK_PLAN, "{'park': 'small'}").expect(200);
      assertThat(api.get("/api/plans").json().get("items")).hasSize(4);
    }
  }

  /** A later release may add fields, and nothing else. */
  private static void assertHolds(JsonNode now, JsonNode released, String place) {
    if (released.isObject()) {
      released
          .properties()
          .forEach(f -> assertHolds(now.path(f.getKey()), f.getValue(), place + "." + f.getKey()));
    } else if (released.isArray()) {
      assertThat(now).as(place).hasSameSizeAs(released);
      for (int i = 0; i < released.size(); i++) {
        assertHolds(now.get(i), released.get(i), place + "[" + i + "]");
      }
    } else {
      assertThat((Object) now).as(place).isEqualTo(released);
    }
  }

  private static String text(String name) throws IOException {
    return new String(stored(name), StandardCharsets.UTF_8);
  }

  private static byte[] stored(String name) throws IOException {
    try (InputStream in =
        new GZIPInputStream(
            StoredDatabaseIT.class.getResourceAsStream("version-1/" + name + ".gz"))) {
      return in.readAllBytes();
    }
  }
}
