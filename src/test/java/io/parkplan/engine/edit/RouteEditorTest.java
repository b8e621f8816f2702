package io.parkplan.engine.edit;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.engine.paper.Operator;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.testing.Parks;
import io.parkplan.testing.PathProblems;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RouteEditorTest {
  @Property(tries = 150, seed = "1")
  void aTrimmedEditKeepsThePinnedStopsAndEveryRule(@ForAll @IntRange(max = 100_000) int seed) {
    Day day = Day.of(PathProblems.of(seed, 1 + seed % 9));
    int[] copies = IntStream.range(0, day.stopCount()).map(day::usesAllowed).toArray();
    Evaluator evaluator = new Evaluator(day);
    Assume.that(evaluator.score().excess() == 0);
    int[] route =
        new RouteEditor(day, copies, 0, new Dice(seed))
            .from(new int[0], 0)
            .trade(0, 1, false)
            .trim()
            .route();
    int[] pinned = route.clone();
    RouteEditor editor = new RouteEditor(day, copies, pinned.length, new Dice(seed));
    Random random = new Random(seed);

    for (int edits = 0; edits < 100; edits++) {
      editor.from(route, route.length);
      switch (random.nextInt(6)) {
        case 0 -> editor.relocate(random.nextBoolean());
        case 1 -> editor.reverse();
        case 2 -> editor.swap();
        case 3 ->
            editor.operate(Operator.values()[random.nextInt(3)], 1 + random.nextInt(3), random);
        default -> editor.trade(random.nextInt(3), random.nextInt(4), random.nextBoolean());
      }
      route = editor.trim().route();

      assertThat(Arrays.copyOf(route, pinned.length)).isEqualTo(pinned);
      assertThat(evaluator.score(route, route.length).excess()).isZero();
    }
  }

  @Test
  void oneLongRideCanPushOutSeveralShortOnes() {
    Day day =
        Day.of(
            Problem.of(
                Parks.park(
                        Parks.ride("a", 20, 3),
                        Parks.ride("b", 20, 3),
                        Parks.ride("c", 20, 3),
                        Parks.ride("big", 60, 10))
                    .build(),
                Party.builder().leave(Parks.at("10:00")).build()));
    RouteEditor editor =
        new RouteEditor(
            day,
            IntStream.range(0, day.stopCount()).map(day::usesAllowed).toArray(),
            0,
            new Dice(1));

    assertThat(editor.from(new int[] {0, 1, 2}, 3).trade(0, 1, false).trim().route())
        .containsExactly(3);
  }
}
