package io.parkplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.Planner;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import io.parkplan.testing.MixedProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFilesTest {
  private static List<InputError> errors(JsonNode document) {
    return assertThrows(InvalidInputException.class, () -> ProblemFiles.read(document, ""))
        .errors();
  }

  @Property(tries = 100, seed = "1")
  void whatIsWrittenReadsBackEqual(@ForAll long seed) {
    Problem problem = MixedProblems.of(seed, 6);

    assertThat(ProblemFiles.read(Samples.parse(ProblemFiles.toJson(problem)), ""))
        .isEqualTo(problem);
  }

  @Test
  void everyFieldAndEveryDigitOfAHostsDataIsKept() {
    String written = ProblemFiles.toJson(Samples.problem());

    assertThat(ProblemFiles.read(Samples.parse(written), "")).isEqualTo(Samples.problem());
    assertThat(written)
        .contains("12345678901234567890123,", "0.12345678901234567890123", "[null, true, 1.0]")
        .contains("\"closes\": \"25:00:00\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /formatVersion                    | 2        | formatVersion | 2 is not a version
          /park                             |          | park | give a problem file
          /park/opens                       | "9"      | park.opens | found "9"; give a time
          /park/closes                      | "15:00"  | park.closes | ends at 15:00, before it starts at 16:00
          /park/timeZone                    | "Paris"  | park.timeZone | found "Paris"
          /park/entrance                    | "gaet"   | park.entrance | did you mean "gate"?
          /park/attractions                 | []       | park.attractions | no attractions
          /park/attractions/0/minutes       | -5       | park.attractions[0].minutes | in "coaster", -5 is too little
          /park/attractions/0/minutes       | NaN      | park.attractions[0].minutes | found NaN
          /park/attractions/0/minutes       | 1e999    | park.attractions[0].minutes | finite
          /park/attractions/0/minutes       | "3"      | park.attractions[0].minutes | without quotes
          /park/attractions/0/minutes       |          | park.attractions[0].minutes | missing
          /park/attractions/0/y             |          | park.attractions[0].y | missing
          /park/attractions/1/wiat          | 5        | park.attractions[1].wiat | did you mean "wait"?
          /park/attractions/0/wait/1/at     | "16:00"  | park.attractions[0].wait[1].at | in order
          /park/attractions/0/open          | []       | park.attractions[0].open | empty
          /park/attractions/0/open/0/to     | "15:00"  | park.attractions[0].open[0].to | before it starts
          /park/attractions/0/pass          | true     | park.attractions[0].pass | an object
          /park/attractions/1/endsAt        | "peer"   | park.attractions[1].endsAt | did you mean "pier"?
          /park/walking/speeds              |          | park.walking.speeds | no speed
          /park/walking/speeds/0/metresPerMinute | 0   | park.walking.speeds[0].metresPerMinute | more than 0
          /park/walking/distances/metres/1  | [1, 2]   | park.walking.distances.metres[1] | 2 numbers for 6 ids
          /park/walking/distances/metres/1  | [0, 0, -1, 0, 0, 0] | park.walking.distances.metres[1][2] | -1
          /park/walking/distances/metres/1  | [0, 0, null, 0, 0, 0] | park.walking.distances.metres[1][2] | null
          /park/walking/distances/ids/5     | "mace"   | park.walking.distances.ids | no entry for "maze"
          /party/leave                      | "16:30"  | party.leave | before it sets off at 17:00
          /party/date                       | "2027-02-30" | party.date | found "2027-02-30"
          /party/size                       | 2.5      | party.size | whole number
          /party/wishes/coastr              | {}       | party.wishes.coastr | did you mean "coaster"?
          /party/wishes/coaster/times       | 101      | party.wishes.coaster.times | 100 or less
          /party/wishes/coaster/skip        | true     | party.wishes.coaster.skip | both
          /party/breaks/0/id                | "ferry"  | party.breaks[0].id | already the id of park.attractions[1]
          /party/breaks/0/id                | "a meal" | party.breaks[0].id | not an id
          /party/booked/0/attraction        | "fireworks" | party.booked[0].attraction | is a show
          /party/done/0                     | "ferry:fast" | party.done[0] | not a stop
          /party/done/0                     | "dinner:paid" | party.done[0] | only rides
          /objective/time/weight            | 0.4      | objective | sum to 1.1
          /objective/time/weight            | "0.3"    | objective.time.weight | without quotes
          """)
  void oneMistakeGivesOneError(String pointer, String json, String place, String words) {
    assertThat(errors(Samples.problemWith(pointer, json)))
        .singleElement()
        .satisfies(
            error -> {
              assertThat(error.place()).isEqualTo(place);
              assertThat(error.message()).contains(words);
            });
  }

  @Test
  void mistakesOfShapeAndOfValueAreListedTogetherWithTheFile() {
    JsonNode document =
        Samples.problemWith("/park/opens", "9", "/party/pase", "1", "/party/passBudget", "-1");

    assertThatThrownBy(() -> ProblemFiles.read(document, "day.json"))
        .hasMessageContainingAll(
            "day.json: park.opens", "day.json: party.pase", "day.json: party.passBudget");
  }

  @Test
  void aLaterVersionIsRefusedWithoutBlamingItsFields() {
    assertThat(errors(Samples.problemWith("/formatVersion", "2", "/weather", "{}"))).hasSize(1);
  }

  @Test
  void tooManyAttractionsAreRefusedUnread() {
    JsonNode document = Samples.problemWith("/park/attractions", "[" + "{},".repeat(2000) + "{}]");

    assertThat(errors(document)).singleElement().asString().contains("2001", "limit of 2000");
  }

  @Test
  void aFloodOfErrorsIsCutShort() {
    JsonNode document = Samples.problemWith("/park/attractions", "[" + "{},".repeat(999) + "{}]");

    assertThat(errors(document)).hasSize(101).last().asString().contains("more errors");
  }

  @Test
  void aPartyFileWithNoObjectiveKeepsTheProblemsOwn() {
    Problem problem =
        ProblemFiles.withParty(Samples.problem(), Samples.parse("{\"party\": {}}"), "");

    assertThat(problem.objective()).isEqualTo(Samples.problem().objective());
  }

  @Test
  void aPlanIsNotTakenForAProblem() {
    assertThat(errors(Samples.parse(Samples.text("plan"))))
        .singleElement()
        .asString()
        .contains("is a plan");
  }

  /** Whatever stands at any place, the answer is a problem or an error, never a fault. */
  @Test
  void noValueAnywhereCrashesTheReader() {
    List<String> pointers = new ArrayList<>();
    collect(Samples.problemWith(), "", pointers);
    int refused = 0;
    for (String pointer : pointers) {
      for (String json : List.of("null", "-1e308", "\"\"", "[[]]", "{\"\": 0}")) {
        try {
          Planner.create()
              .evaluate(ProblemFiles.read(Samples.problemWith(pointer, json), ""), List.of());
        } catch (InvalidInputException e) {
          refused++;
        }
      }
    }
    assertThat(refused).isGreaterThan(3 * pointers.size());
  }

  private static void collect(JsonNode node, String pointer, List<String> pointers) {
    node.properties()
        .forEach(field -> collect(field.getValue(), pointer + "/" + field.getKey(), pointers));
    for (int i = 0; node.isArray() && !node.path(0).isNumber() && i < node.size(); i++) {
      collect(node.get(i), pointer + "/" + i, pointers);
    }
    if (!pointer.isEmpty()) {
      pointers.add(pointer);
    }
  }

  @Test
  void aListOverItsLimitIsTheOnlyError() {
    ObjectNode file = ProblemFiles.toTree(BundledParks.load("harbour-lights"));
    IntStream.range(0, 501)
        .forEach(
            i ->
                file.withArray("/park/places")
                    .addObject()
                    .put("id", "p" + i)
                    .put("x", 0)
                    .put("y", 0));
    assertThatThrownBy(() -> ProblemFiles.read(file, ""))
        .isInstanceOfSatisfying(
            InvalidInputException.class,
            e ->
                assertThat(e.errors())
                    .extracting(InputError::place)
                    .containsExactly("park.places"));
  }
}
