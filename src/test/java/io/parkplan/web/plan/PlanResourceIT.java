package io.parkplan.web.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.BundledParks;
import io.parkplan.io.PlanFiles;
import io.parkplan.model.Plan;
import io.parkplan.web.Api;
import io.parkplan.web.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class PlanResourceIT {
  private final Api api = Samples.server();

  @Test
  void theDefaultEngineFindsTheBestPlanAndItsAddressLasts() {
    Api.Reply plan = api.post("/api/plans?effort=5000", Samples.PROBLEM).expect(200);

    assertThat(plan.json().get("fitness").asDouble()).isCloseTo(Samples.BEST_FITNESS, within(1e-6));
    assertThat(api.get(plan.header("Location")).json()).isEqualTo(plan.json());
  }

  @Test
  void aSeedAndAnEffortGiveThePlanThatTheLibraryGives() {
    PlanOptions options =
        PlanOptions.defaults().withEngine("pga").withSeed(7).withBudget(Budget.effort(2000));
    Plan own = Planner.create().plan(BundledParks.load("tokyo-disneysea"), options);

    Api.Reply served = api.post(Samples.QUICK_PLAN + "&seed=7&save=false", Samples.DISNEYSEA);

    assertThat(served.expect(200).json().get("route"))
        .isEqualTo(PlanFiles.toTree(own).get("route"));
    assertThat(served.header("Location")).isEmpty();
  }

  @Test
  void anEvaluationListsBrokenRulesAndScalesQueues() {
    Api.Reply plan = api.post("/api/evaluations?route=a,b&closed=b&crowd=2", Samples.PROBLEM);

    assertThat(plan.expect(200).at("/feasible")).isEqualTo("false");
    assertThat(plan.at("/violations/0")).contains("closed");
    assertThat(plan.json().at("/stops/0/queueMinutes").asDouble()).isEqualTo(20);
  }

  @Test
  void theRemainderKeepsClosuresAndOnlyTheRestIsPlanned() {
    String saved =
        api.post("/api/evaluations?route=a,b&closed=c&save=true", Samples.PROBLEM)
            .header("Location");

    String rest = api.get(saved + "/remainder?done=1&now=10:00").expect(200).text();

    JsonNode plan = api.post(Samples.QUICK_PLAN, rest).expect(200).json();
    assertThat(plan.get("route")).extracting(JsonNode::asText).containsExactly("b");
    assertThat(plan.at("/stops/0/arrive").asText()).isEqualTo("10:01:00");
  }

  @Test
  void aSavedPlanDownloadsAsATableAndACalendar() {
    String saved =
        api.post("/api/evaluations?route=a&save=true", Samples.PROBLEM).header("Location");

    assertThat(api.get(saved + "/files/plan.csv").expect(200).text()).contains("09:01:00");
    Api.Reply calendar = api.get(saved + "/files/plan.ics?date=2027-05-01").expect(200);
    assertThat(calendar.text()).contains("BEGIN:VEVENT", "20270501T");
    assertThat(calendar.header("Content-Disposition"))
        .isEqualTo("attachment; filename=\"plan.ics\"");
    api.get(saved + "/files/other.csv").expect(404);
  }

  @Test
  void aJobShowsItsBestPlanAndKeepsItWhenCancelled() {
    String id = api.start(Samples.ENDLESS_PLAN, Samples.DISNEYSEA);
    double seen = api.firstPreview(id).get("fitness").asDouble();
    api.get("/api/plans/" + id).expect(409);

    JsonNode job = api.cancel(id);

    assertThat(job.get("state").asText()).isEqualTo("cancelled");
    assertThat(api.get(job.get("result").asText()).json().get("fitness").asDouble())
        .isGreaterThanOrEqualTo(seen);
  }

  @Test
  void resultsAreListedNewestFirstAndDeletedByAge() {
    String older = api.post(Samples.QUICK_PLAN, Samples.PROBLEM).header("Location");
    String newer = api.post(Samples.QUICK_PLAN, Samples.PROBLEM).header("Location");
    Api.Reply page = api.get("/api/plans?limit=1");
    String created = page.at("/items/0/created");

    assertThat(page.at("/items/0/result")).isEqualTo(newer);
    assertThat(api.get("/api/plans?before=" + created).at("/items/0/result")).isEqualTo(older);

    api.delete("/api/plans?before=" + created).expect(200);
    api.get(older).expect(404);
    api.get(newer).expect(200);
    api.delete(newer).expect(204);
    api.get(newer).expect(404);
  }

  @Test
  void aReplanWithoutAParkKeepsTheFirstPlansConditionsOnce() {
    Api.Reply first =
        api.post("/api/plans?effort=100&crowd=2&closed=soaring", "{'park': 'tokyo-disneysea'}")
            .expect(200);
    String from = "from=" + first.header("Location").replaceFirst(".*/", "");
    Api.Reply again =
        api.post("/api/evaluations?route=big-city-vehicles,soaring&" + from, "{}").expect(200);
    assertThat(again.at("/stops/0/queueMinutes")).isEqualTo("10");
    assertThat(again.at("/violations/0")).contains("closed");
    assertThat(
            api.post("/api/evaluations?route=soaring&reopened=soaring&" + from, "{}")
                .at("/feasible"))
        .isEqualTo("true");
  }
}
