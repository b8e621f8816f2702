package io.parkplan.web.park;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.guest.Preset;
import io.parkplan.web.Api;
import io.parkplan.web.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class ParkResourceIT {
  private final Api api = Samples.server();

  @Test
  void aSavedParkIsPlannedByItsIdAndItsPlansOutliveIt() {
    api.put("/api/parks/small", Samples.PROBLEM).expect(201);
    api.put("/api/parks/small", Samples.PROBLEM.replace("Small Park", "Renamed")).expect(200);

    Api.Reply plan = api.post(Samples.QUICK_PLAN, "{'park': 'small', 'party': {'size': 3}}");

    assertThat(plan.expect(200).at("/park")).isEqualTo("Renamed");
    assertThat(plan.at("/party/size")).isEqualTo("3");
    assertThat(api.get("/api/parks").json().findValuesAsText("id"))
        .contains("small", "tokyo-disneysea");
    api.delete("/api/parks/small").expect(204);
    api.get("/api/parks/small").expect(404);
    api.get(plan.header("Location") + "/files/plan.ics").expect(200);
  }

  @Test
  void bundledParksAreReadOnlyAndIdsArePlain() {
    api.put("/api/parks/tokyo-disneysea", Samples.PROBLEM).expect(409);
    api.delete("/api/parks/tokyo-disneysea").expect(409);
    api.put("/api/parks/a%20b", Samples.PROBLEM).expect(400);
  }

  @Test
  void aNameFullOfMarkupStaysText() {
    String name = "</script><b>'); DROP TABLE park; -- 東京";
    api.put("/api/parks/odd", Samples.PROBLEM.replace("Small Park", name)).expect(201);

    assertThat(api.get("/api/parks/odd").at("/park/name")).isEqualTo(name);
    assertThat(api.get("/api/parks").json().findValuesAsText("name")).contains(name);
  }

  @Test
  void everyPresetIsAPartyThatCanBePosted() {
    JsonNode presets = api.get("/api/parks/tokyo-disneysea/presets").json().get("items");

    assertThat(presets).hasSize(Preset.values().length);
    for (JsonNode preset : presets) {
      api.post(
              "/api/evaluations?route=",
              "{\"park\": \"tokyo-disneysea\", \"party\": " + preset.get("party") + "}")
          .expect(200);
    }
  }

  @Test
  void anUploadedTableBecomesAProblemWithTheOptionsGiven() {
    String table =
        "name,x,y,minutes,satisfaction,wait\nCoaster,0,100,3,0.9,20\nWheel,50,0,8,0.5,5\n";

    Api.Reply read = api.upload("/api/imports/csv?name=Fair", "rides.csv", table).expect(200);

    assertThat(read.at("/problem/park/name")).isEqualTo("Fair");
    assertThat(read.json().at("/problem/park/attractions")).hasSize(2);
    api.post(Samples.QUICK_PLAN, read.json().get("problem").toString()).expect(200);
  }

  @Test
  void aBadUploadIsRefusedByItsOwnName() {
    assertThat(api.upload("/api/imports/problem", "mine.json", "{").expect(400).at("/detail"))
        .contains("mine.json");
    api.upload("/api/imports/problem", "mine.json", Samples.PROBLEM).expect(200);
    api.upload("/api/imports/nope", "a.csv", "x").expect(400);
    api.upload("/api/imports/csv").expect(400);
    api.with("Content-Type", "multipart/form-data; boundary=x")
        .post("/api/imports/csv", "cut short")
        .expect(400);
    api.upload("/api/imports/csv?into=pom.xml", "a.csv", "x").expect(400);
    api.with("Content-Type", "multipart/form-data")
        .post("/api/imports/csv", "no boundary")
        .expect(400);
  }

  @Test
  void aParkSavedUnderALaterBundledIdComesFirst() {
    api.put("/api/parks/magic-kingdom", Samples.PROBLEM).expect(201);
    assertThat(api.get("/api/parks/magic-kingdom").at("/park/name")).isNotEqualTo("Magic Kingdom");
    api.delete("/api/parks/magic-kingdom").expect(204);
    assertThat(api.get("/api/parks/magic-kingdom").at("/park/name")).isEqualTo("Magic Kingdom");
  }

  @Test
  void aForecastIsMadeFromUploadsAndPlannedWithSigns() {
    Api.Reply forecast =
        api.upload(
                "/api/imports/forecast?into=tokyo-disneysea&date=2027-05-05",
                "log.csv",
                "date,time,tower-of-terror\n2027-05-04,09:00,33\n2027-05-04,20:30,33\n")
            .expect(200);
    String problem = forecast.json().get("problem").toString();
    assertThat(
            api.post("/api/evaluations?route=tower-of-terror", problem).at("/totals/queueMinutes"))
        .isEqualTo("33");
    assertThat(
            api.post("/api/evaluations?route=tower-of-terror&posted=tower-of-terror=70", problem)
                .at("/totals/queueMinutes"))
        .isEqualTo("70");
  }
}
