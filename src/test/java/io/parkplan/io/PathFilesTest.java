package io.parkplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.parkplan.model.Attraction;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Problem;
import io.parkplan.model.Wait;
import io.parkplan.model.WalkingPath;
import io.parkplan.testing.PathProblems;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Paths in problem files: what is read, written and refused. */
class PathFilesTest {
  private static Problem read(String walking) {
    String file =
        """
        {'park': {'opens': '09:00', 'closes': '18:00', 'entrance': 'gate',
          'places': [{'id': 'gate', 'x': 0, 'y': 0}],
          'attractions': [{'id': 'coaster', 'x': 90, 'y': 0, 'minutes': 3, 'satisfaction': 1}],
          'walking': {'speeds': [{'from': '09:00', 'metresPerMinute': 80}], %s}}}
        """;
    return ProblemFiles.read(
        file.formatted(walking).replace('\'', '"').getBytes(StandardCharsets.UTF_8), "");
  }

  @Property(tries = 100, seed = "1")
  void pathsAndPassTimesReadBackAsWritten(@ForAll @IntRange(max = 100_000) int seed) {
    Problem problem = PathProblems.of(seed, 4);

    assertThat(ProblemFiles.read(ProblemFiles.toJson(problem).getBytes(StandardCharsets.UTF_8), ""))
        .isEqualTo(problem);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'from': 'gate', 'to': 'coastr', 'minutes': 1}                     | [0].to      | did you mean "coaster"
      {'to': 'coaster', 'minutes': 1}                                    | [0].from    | missing
      {'from': 'gate', 'to': 'gate', 'minutes': 1}                       | [0].to      | two different ends
      {'from': 'gate', 'to': 'coaster'}                                  | [0]         | give profile or minutes
      {'from': 'gate', 'to': 'coaster', 'minutes': 1, 'profile': 'slow'} | [0]         | keep one
      {'from': 'gate', 'to': 'coaster', 'profile': 'slwo'}               | [0].profile | did you mean "slow"
      {'from': 'gate', 'to': 'coaster', 'minutes': -1}                   | [0].minutes | -1 is too little
      {'from': 'gate', 'to': 'coaster', 'minutes': []}                   | [0].minutes | no points
      {'from': 'gate', 'to': 'coaster', 'minutes': 1, 'bothway': true}   | [0].bothway | "bothWays"
      {'from': 'gate', 'to': 'coaster', 'minutes': [{'at': '9:00', 'minutes': 1, 'x': 1}]} | [0].minutes[0].x | not a known field
      {'from': 'gate', 'to': 'coaster', 'minutes': [{'at': '9:00', 'minutes': 1}, {'at': '8:00', 'minutes': 1}]} | [0].minutes[1].at | in order
      {'from': 'gate', 'to': 'coaster', 'minutes': 1, 'bothWays': true}, {'from': 'coaster', 'to': 'gate', 'minutes': 2} | [1] | paths[0]; keep one, or drop bothWays
      """)
  void aBadPathIsNamed(String paths, String place, String message) {
    String walking =
        "'profiles': {'slow': [{'from': '09:00', 'metresPerMinute': 9}]}, 'paths': [%s]";

    assertThat(errors(() -> read(walking.formatted(paths))))
        .singleElement()
        .satisfies(
            error -> assertThat(error.place()).isEqualTo("park.walking.paths" + place),
            error -> assertThat(error.message()).contains(message));
  }

  @Test
  void aBadProfileIsNamed() {
    assertThat(
            errors(
                () ->
                    read(
                        "'profiles': {'none': [], 'still': [{'from': '09:00', 'metresPerMinute': 0}]}")))
        .extracting(InputError::place)
        .containsExactly(
            "park.walking.profiles.none", "park.walking.profiles.still[0].metresPerMinute");
  }

  @Test
  void theLimitsAdmitACurveOf56PointsOnEveryLegOf100Attractions() {
    assertThat(everyLeg(100, 56).park().walking().paths()).hasSize(101 * 100);
    assertThat(errors(() -> everyLeg(100, 75)))
        .singleElement()
        .asString()
        .contains("757500 points", "limit of 750000");
    assertThat(errors(() -> everyLeg(141, 1)))
        .singleElement()
        .asString()
        .contains("20022 entries are over the limit of 20000");
  }

  private static Problem everyLeg(int attractions, int points) {
    Park park = RandomParks.generate(attractions, 1).park();
    Wait curve =
        new Wait.Curve(
            IntStream.range(0, points)
                .mapToObj(i -> new Wait.Point(LocalTime.of(8, 0).plusMinutes(10L * i), i))
                .toList());
    List<String> ids =
        Stream.concat(Stream.of(park.entrance()), park.attractions().stream().map(Attraction::id))
            .toList();
    List<WalkingPath> paths =
        ids.stream()
            .flatMap(
                from ->
                    ids.stream()
                        .filter(to -> !to.equals(from))
                        .map(to -> WalkingPath.withMinutes(from, to, curve)))
            .toList();
    return Problem.of(park.toBuilder().walking(park.walking().withPaths(Map.of(), paths)).build());
  }

  private static List<InputError> errors(Runnable reading) {
    return catchThrowableOfType(InvalidInputException.class, reading::run).errors();
  }
}
