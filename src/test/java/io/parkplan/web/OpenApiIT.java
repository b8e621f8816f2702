package io.parkplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.parkplan.guest.request.DayOption;
import io.parkplan.web.store.JobKind;
import jakarta.ws.rs.HttpMethod;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The description is written by hand, so these tests hold it to the code. */
@Timeout(120)
class OpenApiIT {
  private final Api api = Samples.server();
  private final JsonNode document = api.get("/q/openapi?format=json").expect(200).json();

  @Test
  void itDescribesExactlyTheRoutesThatExist() {
    Set<String> served = new TreeSet<>();
    for (var type : new ClassFileImporter().importPackages("io.parkplan.web")) {
      for (JavaMethod method : type.getMethods()) {
        if (method.isMetaAnnotatedWith(HttpMethod.class)
            && !type.getSimpleName().equals("ReportAssets")) {
          String verb =
              Arrays.stream(method.reflect().getAnnotations())
                  .flatMap(
                      each ->
                          Stream.ofNullable(each.annotationType().getAnnotation(HttpMethod.class)))
                  .findFirst()
                  .orElseThrow()
                  .value();
          String path = method.getAnnotationOfType(jakarta.ws.rs.Path.class).value();
          served.addAll(forEachKind(verb + " /api/" + path));
        }
      }
    }
    Set<String> described = new TreeSet<>();
    for (var path : document.get("paths").properties()) {
      Stream.of("GET", "POST", "PUT", "DELETE")
          .filter(verb -> path.getValue().has(verb.toLowerCase(Locale.ROOT)))
          .forEach(verb -> described.addAll(forEachKind(verb + " " + path.getKey())));
    }

    assertThat(described).isNotEmpty().isEqualTo(served);
  }

  @ParameterizedTest
  @CsvSource({
    "plans, ?time=20ms, 200",
    "evaluations, '?route=coaster,parade', 200",
    "next, ?effort=100, 200",
    "advice, ?effort=100, 200",
    "comparisons, '', 202",
    "crowds, '', 202"
  })
  void itsExamplesAreAccepted(String route, String query, int status) {
    JsonNode body = resolve(document.at("/paths/~1api~1" + route + "/post/requestBody"));
    JsonNode examples = body.at("/content/application~1json/examples");

    assertThat(examples).isNotEmpty();
    for (JsonNode example : examples) {
      Api.Reply reply = api.post("/api/" + route + query, resolve(example).get("value").toString());
      if (reply.expect(status).status() == 202) {
        api.cancel(reply.at("/id"));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"plans", "evaluations", "next", "advice"})
  void itListsEveryOptionOfARequest(String route) {
    assertThat(document.at("/paths/~1api~1" + route + "/post/parameters"))
        .extracting(each -> resolve(each).get("name").asText())
        .containsAll(Arrays.stream(DayOption.values()).map(DayOption::id).toList());
  }

  @Test
  void healthAndMetricsAnswer() {
    api.post(Samples.QUICK_PLAN, Samples.PROBLEM).expect(200);

    assertThat(api.get("/q/health/ready").json().findValuesAsText("kind")).containsExactly("h2");
    assertThat(api.get("/q/metrics").text())
        .contains(
            "parkplan_jobs_seconds_count{kind=\"plans\",state=\"done\"", "parkplan_lane_jobs");
  }

  private JsonNode resolve(JsonNode node) {
    return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
  }

  private static List<String> forEachKind(String route) {
    return Arrays.stream(JobKind.values())
        .map(kind -> route.replaceAll("\\{kind[^}]*}", kind.label()))
        .toList();
  }
}
