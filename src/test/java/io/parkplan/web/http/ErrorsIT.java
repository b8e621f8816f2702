package io.parkplan.web.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.Planner;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.web.Api;
import io.parkplan.web.Samples;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bad input is a problem+json with its place, and never a 500. */
@Timeout(120)
class ErrorsIT {
  private final Api api = Samples.server();

  @ParameterizedTest
  @CsvSource({
    "engine=nope, engine",
    "seed=x, seed",
    "seed=1&seed=2, seed",
    "time=0s, time",
    "time=3h, time",
    "time=1s&effort=5, time",
    "effort=0, effort",
    "effort=99999999999, effort",
    "sede=1, sede",
    "async=maybe, async",
    "async=true&save=false, save",
    "crowd=NaN, crowd",
    "crowd=-1, crowd",
    "closed=nope, closed",
    "preset=nope, preset",
    "set=x, set",
    "engine=exact&set=memory=4096, memory",
    "engine=pga&set=population=1, population"
  })
  void aBadQueryNamesItsParameter(String query, String place) {
    assertRefused(api.post("/api/plans?" + query, Samples.PROBLEM), place);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          plans       | {'park': 'nope'}                                               | park
          plans       | {'park': '../pom.xml'}                                         | park
          plans       | {'park': 'random-60', 'party': {'pace': 0}}                    | party.pace
          plans       | {'park': 'random-60', 'prty': {}}                              | prty
          plans       | {'park': 'random-60', 'formatVersion': 2}                      | formatVersion
          comparisons | {}                                                             | problems
          comparisons | {'problems': ['pom.xml']}                                      | problems[0]
          comparisons | {'problems': [{'park': 'random-60', 'party': {'size': 0}}]}    | problems[0].party.size
          comparisons | {'problems': ['random-60'], 'engines': ['nope']}               | engines[0].engine
          comparisons | {'problems': ['random-60'], 'runs': 9999}                      | runs
          comparisons | {'problems': ['random-60'], 'runs': 600, 'time': '1m'}         | time
          comparisons | {'problems': ['random-60'], 'engines': [{'engine': 'pga', 'time': '1h'}]} | engines[0].time
          crowds      | {'problem': 'random-60', 'guests': {'groups': []}}             | guests.groups
          crowds      | {'problem': 'nope'}                                            | problem
          crowds      | {'problem': 'random-60', 'whatIf': {'attendance': 'more'}}     | whatIf.attendance
          """)
  void aBadBodyNamesItsField(String route, String body, String place) {
    assertRefused(api.post("/api/" + route, body), place);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " ", "null", "[]", "7", "{", "{'park': 7}", "{} {}", "\0"})
  void whatIsNotAProblemIsRefusedOnEveryRoute(String body) {
    Api json = api.with("Content-Type", "application/json");
    for (String route : List.of("plans", "evaluations?route=a", "comparisons", "crowds")) {
      assertProblem(json.post("/api/" + route, body), 400);
    }
    assertProblem(json.put("/api/parks/x", body), 400);
  }

  @Test
  void deepNestingAndStrayBytesAreRefused() {
    assertProblem(api.post("/api/plans", "{'extensions':" + "[".repeat(100_000)), 400);
    byte[] noise = new byte[500];
    new Random(1).nextBytes(noise);
    assertProblem(
        api.send("POST", "/api/plans", HttpRequest.BodyPublishers.ofByteArray(noise)), 400);
  }

  @Test
  void theRoutersOwnErrorsHaveTheSameShape() {
    assertProblem(api.get("/api/nothing"), 404);
    assertProblem(api.get("/api/jobs/%00"), 404);
    assertProblem(api.get("/api/jobs/" + "0".repeat(32) + "/events"), 404);
    assertProblem(api.get("/report/..%2F..%2F..%2Fapplication.properties"), 404);
    assertProblem(api.put("/api/engines", "{}"), 405);
    assertProblem(api.with("Content-Type", "text/plain").post("/api/plans", "{}"), 415);
    assertProblem(api.get("/api/plans?before=%2B999999999-01-01T00:00:00Z"), 400);
  }

  @Test
  void noRequestCanNameAFileForAnEngine() {
    int files = 0;
    for (Engine engine : Planner.create().engines()) {
      for (Parameter parameter : engine.parameters()) {
        if (parameter instanceof Parameter.LocalFile) {
          files++;
          String name = parameter.name();
          String plan = "/api/plans?engine=%s&set=%s=pom.xml".formatted(engine.name(), name);
          String comparison =
              "{'problems': ['random-60'], 'engines': [{'engine': '%s', 'parameters': {'%s': 'pom.xml'}}]}"
                  .formatted(engine.name(), name);
          assertThat(api.post(plan, Samples.PROBLEM).expect(400).text()).contains("names a file");
          assertThat(api.post("/api/comparisons", comparison).expect(400).text())
              .contains("names a file");
          assertThat(api.get("/api/engines").json().findValuesAsText("name")).doesNotContain(name);
        }
      }
    }
    assertThat(files).isPositive();
  }

  private static void assertRefused(Api.Reply reply, String place) {
    assertProblem(reply, 400);
    assertThat(reply.json().get("errors").findValuesAsText("place"))
        .as(reply.text())
        .containsExactly(place);
  }

  private static void assertProblem(Api.Reply reply, int status) {
    assertThat(reply.expect(status).header("Content-Type")).startsWith("application/problem+json");
    assertThat(reply.at("/detail")).isNotBlank().doesNotContain("Exception");
  }
}
