package io.parkplan.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.engine.edit.Dice;
import io.parkplan.model.Attraction;
import io.parkplan.model.Problem;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.MixedProblems;
import io.parkplan.testing.Parks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The kernel's incremental times must always be those that the evaluator works out afresh. */
class TourTest {
  private static Problem problem(long seed, boolean timeless) {
    if (!timeless) {
      return MixedProblems.of(seed, 12);
    }
    Random random = new Random(seed);
    Attraction.Builder[] rides = new Attraction.Builder[25];
    Arrays.setAll(
        rides,
        i ->
            Parks.ride("r" + i, 10, random.nextDouble())
                .at(random.nextInt(900), random.nextInt(900))
                .waitMinutes(random.nextInt(40)));
    return Problem.of(Parks.park(rides).build());
  }

  @Property(tries = 150, seed = "1")
  void everyMoveLeavesAPunctualTourWithTheEvaluatorsScore(
      @ForAll int seed, @ForAll boolean timeless) {
    DayTables tables = new DayTables(Day.of(problem(seed, timeless)));
    Assume.that(tables.stops.length > 0);
    Dice dice = new Dice(seed);
    Evaluator evaluator = new Evaluator(tables.day);
    Tour tour = new Tour(tables);
    Pool pool = new Pool(tables, dice);
    Placement placement = new Placement(tables, dice);
    Refill refill = new Refill(tables, dice, placement, new EvaluatorReferee(tables.day));
    List<Move> moves =
        List.of(
            new Ruin(tables, dice),
            new Intrusion(tables, dice, placement),
            new Reorder(tables, dice));
    for (int step = 0; step < 60; step++) {
      pool.clear();
      new Trim(tables, dice).apply(tour, pool, moves.get(step % 3).apply(tour, pool));
      pool.addRandom(tour, 8);
      refill.fill(tour, pool, 20);
      RouteScore expected = evaluator.score(tour.stops, tour.size);
      assertThat(expected.excess() == 0 || tour.size == 0).isTrue();
      assertThat(tour.score().missing()).isEqualTo(expected.missing());
      assertThat(tour.score().fitness()).isCloseTo(expected.fitness(), within(1e-8));
    }
  }

  @Property(tries = 150, seed = "2")
  void aGapIsOfferedOnlyIfTheStopFitsAndAlwaysIfItDoes(@ForAll int seed, @ForAll boolean timeless) {
    DayTables tables = new DayTables(Day.of(problem(seed, timeless)));
    Dice dice = new Dice(seed);
    Evaluator evaluator = new Evaluator(tables.day);
    Tour tour = new Tour(tables);
    Placement placement = new Placement(tables, dice);
    Assume.that(tables.stops.length > 0 && tour.firstLate() < 0);
    for (int step = 0; step < 80; step++) {
      int stop = tables.stops[dice.below(tables.stops.length)];
      int gap = dice.below(tour.size + 1);
      if (tour.tally.allows(stop)) {
        List<Integer> route = new ArrayList<>(Arrays.stream(tour.route()).boxed().toList());
        route.add(gap, stop);
        boolean fits =
            evaluator.score(route.stream().mapToInt(each -> each).toArray(), route.size()).excess()
                == 0;
        // A placement overlooks a gap now and then on purpose, so it is asked several times.
        assertThat(IntStream.range(0, 6).anyMatch(ask -> placement.find(tour, stop, gap, gap)))
            .isEqualTo(fits);
        if (fits) {
          tour.insert(gap, stop);
        }
      }
    }
  }
}
