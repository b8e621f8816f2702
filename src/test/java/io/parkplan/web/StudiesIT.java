package io.parkplan.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Comparisons and crowd forecasts. */
@Timeout(120)
class StudiesIT {
  private final Api api = Samples.server();

  @Test
  void aComparisonLeavesItsReportAndARowForEachRun() {
    String body =
        """
        {"problems": ["disneysea-28", %s], "runs": 3, "effort": 500,
         "engines": ["pga", {"name": "<b>cold</b>", "engine": "apga", "parameters": {"temperature": 1}}]}
        """;

    JsonNode job = api.end(api.start("/api/comparisons", body.formatted(Samples.PROBLEM)));

    assertThat(job.get("state").asText()).isEqualTo("done");
    String files = job.get("result").asText() + "/files/";
    assertThat(api.get(files + "runs.csv").text().lines()).hasSize(1 + 2 * 2 * 3);
    Api.Reply report = api.get(files + "report.html").expect(200);
    assertThat(report.text()).doesNotContain("<b>cold");
    assertThat(report.header("Content-Disposition")).startsWith("attachment");
  }

  @Test
  void aLongComparisonDoesNotStarvePlansAndKeepsItsRunsWhenCancelled() {
    String running = api.start("/api/comparisons", Samples.ENDLESS_COMPARISON);
    String waiting = api.start("/api/comparisons", Samples.ENDLESS_COMPARISON);
    api.firstPreview(running);

    api.post(Samples.QUICK_PLAN, Samples.PROBLEM).expect(200);

    assertThat(api.get("/api/jobs/" + running).at("/state")).isEqualTo("running");
    assertThat(api.cancel(waiting).get("result").isNull()).isTrue();
    String result = api.cancel(running).get("result").asText();
    assertThat(api.get(result + "/files/runs.csv").text().lines()).hasSizeBetween(2, 2000);
  }

  @Test
  void aForecastBoardsEveryGuestAndShowsItsWhatIf() {
    String body =
        """
        {"problem": %s, "cohorts": 4, "rounds": 2, "whatIf": {"closed": ["c"]},
         "guests": {"formatVersion": 1, "groups": [{"name": "early", "parties": 40,
                    "arrivals": {"from": "09:00", "to": "09:30"}, "party": {"size": 2}}]}}
        """;

    JsonNode job = api.end(api.start("/api/crowds", body.formatted(Samples.PROBLEM)));

    assertThat(job.get("files"))
        .extracting(JsonNode::asText)
        .contains("report.html", "what-if-load.csv");
    String load = api.get(job.get("result").asText() + "/files/load.csv").text();
    double boarded =
        load.lines().skip(1).mapToDouble(row -> Double.parseDouble(row.split(",", -1)[3])).sum();
    assertThat(boarded).isCloseTo(40 * 2 * 3, within(1.0));
  }

  @Test
  void aCancelledForecastHasNoResult() {
    String id =
        api.start("/api/crowds", "{'problem': 'harbour-lights', 'cohorts': 2000, 'rounds': 50}");

    assertThat(api.cancel(id).get("state").asText()).isEqualTo("cancelled");
    api.get("/api/crowds/" + id).expect(404);
  }

  @Test
  void aCalibrationLeavesFittedInputsAndAnyForecastGivesShifts() {
    String body =
        "{'problem': 'harbour-lights', 'cohorts': 6, 'rounds': 1, 'calibrate': {'gateCount': 8000, 'hold': ['away']}}";
    String id = api.end(api.start("/api/crowds", body)).get("id").asText();
    String files = "/api/crowds/" + id + "/files/";

    assertThat(api.get("/api/crowds/" + id).json().at("/calibration/rides")).hasSize(11);
    assertThat(
            api.get(files + "guests.json")
                .json()
                .at("/extensions/calibrated/errorMinutes")
                .asDouble())
        .isPositive();
    JsonNode shifts = api.get("/api/shifts/" + id + "?shortest=3h&setup=30m").expect(200).json();
    assertThat(shifts.get("attendance").asDouble()).isCloseTo(8000, within(2.0));
    assertThat(
            api.get("/api/shifts/" + id + "?shortest=3h&setup=30m&format=timefold&date=2027-05-01")
                .json()
                .get("shifts"))
        .hasSize(shifts.get("people").asInt());
    assertThat(
            api.with("Content-Type", "text/csv")
                .send(
                    "POST",
                    "/api/shifts?shortest=3h&setup=30m",
                    HttpRequest.BodyPublishers.ofString(api.get(files + "load.csv").text()))
                .expect(200)
                .json()
                .get("paidHours"))
        .isEqualTo(shifts.get("paidHours"));
    assertThat(api.get("/api/shifts/" + id + "?format=roster").expect(400).at("/errors/0/place"))
        .isEqualTo("date");
    assertThat(
            api.post("/api/crowds", body.replace("away", "luck")).expect(400).at("/errors/0/place"))
        .isEqualTo("calibrate.hold[0]");
  }
}
