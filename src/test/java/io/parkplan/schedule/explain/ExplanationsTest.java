package io.parkplan.schedule.explain;

import static io.parkplan.schedule.Examples.lunch;
import static io.parkplan.schedule.Examples.show;
import static io.parkplan.schedule.Examples.walk;
import static io.parkplan.schedule.Examples.window;
import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.model.Wish;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Examples;
import io.parkplan.schedule.RouteScore;
import io.parkplan.testing.MixedProblems;
import io.parkplan.testing.Parks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExplanationsTest {
  private static final Wish MUST = Wish.builder().mustDo(true).build();

  @Test
  void eachSkippedAttractionHasItsOwnReason() {
    Park.Builder park =
        park(
            ride("taken", 30, 1),
            ride("done", 5, 1),
            ride("shut", 5, 1).closed(true),
            ride("tall", 5, 1).minHeightCm(117),
            show("late", 20, "17:00"),
            ride("dull", 1, 0.05).waitMinutes(25),
            ride("long", 42, 1),
            ride("easy", 5, 1));
    Party.Builder party =
        Party.builder().leave(at("10:00")).shortestCm(110.0).done(Parks.route("done"));

    assertThat(walk(park, party, "taken").skipped())
        .extracting(each -> each.cause() + " " + each.reason())
        .satisfiesExactly(
            done -> assertThat(done).isEqualTo("DONE already done"),
            shut -> assertThat(shut).isEqualTo("CLOSED it is closed"),
            tall -> assertThat(tall).startsWith("TOO_SHORT").contains("117 cm", "110 cm"),
            late -> assertThat(late).startsWith("OUT_OF_HOURS no show can be made"),
            dull ->
                assertThat(dull).startsWith("NOT_WORTH_IT the queue costs more than it is worth"),
            tooLong -> assertThat(tooLong).startsWith("NO_TIME it would need 12 more minutes"),
            easy -> assertThat(easy).startsWith("FITS").contains("add 5.2 to fitness"));
  }

  @Test
  void theMinutesNeededCoverEveryLaterMissAndNotJustTheFirst() {
    Park.Builder park =
        park(
            ride("a", 10, 1).open(List.of(window("09:00", "09:29"))),
            ride("b", 10, 1).open(List.of(window("09:00", "09:10"))),
            ride("x", 30, 1).open(List.of(window("09:00", "09:00"))));

    // After x, the party is one minute late for a, and half an hour late for b.
    assertThat(walk(park, "a", "b").skipped().get(0).reason())
        .startsWith("it would need 30 more minutes");
  }

  @Test
  void slackEndsWhereTheSamePerformanceOrTheExitWouldBeMissed() {
    Park.Builder park =
        park(
            ride("a", 10, 1),
            show("parade", 30, "10:00", "12:00").waitMinutes(15),
            ride("b", 20, 1));

    Plan plan = walk(park, Party.builder().leave(at("13:00")), "a", "parade", "b");

    assertThat(plan.stops())
        .extracting(PlannedStop::slackMinutes)
        .containsExactly(35.0, 35.0, 130.0);
    assertThat(plan.stops())
        .extracting(PlannedStop::fixed)
        .containsExactly(null, "show at 10:00", null);
  }

  @Test
  void aClashNamesOnlyTheRequirementsInTheWay() {
    Park.Builder park = park(show("x", 30, "15:00"), show("y", 30, "15:10"), ride("z", 5, 1));
    Party.Builder party =
        Party.builder()
            .wish("x", MUST)
            .wish("y", MUST)
            .wish("z", MUST)
            .addBreak(lunch("12:00", "13:00", null));

    assertThat(walk(park, party, "z", "lunch", "x").violations())
        .singleElement()
        .asString()
        .startsWith("must-do y clashes with must-do x:");
  }

  @Test
  void aClashOfThreeNamesAllThree() {
    Park.Builder park = park(ride("x", 25, 1), ride("y", 25, 1), ride("z", 25, 1));
    Party.Builder party =
        Party.builder().leave(at("10:00")).wish("x", MUST).wish("y", MUST).wish("z", MUST);

    assertThat(walk(park, party, "x", "y").violations())
        .singleElement()
        .asString()
        .startsWith("must-do z clashes with must-do x and must-do y:");
  }

  @Test
  void aMustDoThatCannotBeHadAtAllSaysWhy() {
    Park.Builder park =
        park(ride("x", 5, 1).closed(true), ride("y", 5, 1).open(List.of(window("09:00", "10:00"))));

    assertThat(walk(park, Examples.arriving("11:00").wish("x", MUST).wish("y", MUST)).violations())
        .containsExactly(
            "must-do x cannot be had: it is closed",
            "must-do y cannot be had: its line must be joined by 10:00, and the party gets there at"
                + " 11:00");
  }

  @Property(tries = 300, seed = "1")
  void aReasonAgreesWithTryingEveryPlaceAndLine(@ForAll long seed) {
    Problem problem = MixedProblems.of(seed, 7);
    List<Stop> route = keepsTheRules(problem, seed);
    Plan plan = walk(problem, route);

    for (Plan.Skipped skipped : plan.skipped()) {
      OptionalDouble gain = bestGain(problem, route, skipped.id());
      switch (skipped.cause()) {
        case DONE -> assertThat(problem.party().done()).extracting(Stop::id).contains(skipped.id());
        case NOT_WORTH_IT -> assertThat(gain.orElseThrow()).isLessThan(1e-6);
        case FITS ->
            assertThat(gain.orElseThrow() > 0 || problem.party().wish(skipped.id()).mustDo())
                .isTrue();
        default -> assertThat(gain).as(skipped.toString()).isEmpty();
      }
    }
  }

  @Property(tries = 300, seed = "1")
  void theFirstStopsSlackCanBeUsedUp(@ForAll long seed) {
    Problem problem = MixedProblems.of(seed, 7);
    List<Stop> route = new ArrayList<>(keepsTheRules(problem, seed));
    Assume.that(!route.isEmpty());
    PlannedStop first = walk(problem, route).stops().get(0);
    double latest = Math.floor((first.arrive().minutes() + first.slackMinutes()) * 60) / 60;

    route.set(0, new Stop(first.id(), first.via(), new ParkTime(latest).toLocalTime()));

    assertThat(score(problem, route).excess()).isZero();
  }

  private static List<Stop> keepsTheRules(Problem problem, long seed) {
    Day day = Day.of(problem);
    List<Stop> stops =
        new ArrayList<>(Arrays.stream(day.candidates()).mapToObj(day::stop).toList());
    Collections.shuffle(stops, new Random(seed));
    List<Stop> route = new ArrayList<>();
    for (Stop stop : stops.subList(0, Math.min(4, stops.size()))) {
      route.add(stop);
      if (score(problem, route).excess() > 0) {
        route.remove(route.size() - 1);
      }
    }
    Assume.that(score(problem, route).excess() == 0);
    return route;
  }

  private static OptionalDouble bestGain(Problem problem, List<Stop> route, String id) {
    DoubleStream.Builder gains = DoubleStream.builder();
    for (Via via : Via.values()) {
      for (int position = 0; position <= route.size(); position++) {
        List<Stop> longer = new ArrayList<>(route);
        longer.add(position, new Stop(id, via));
        RouteScore score = score(problem, longer);
        if (score.excess() == 0) {
          gains.add(score.fitness() - score(problem, route).fitness());
        }
      }
    }
    return gains.build().max();
  }

  private static RouteScore score(Problem problem, List<Stop> route) {
    return new TimedRoute(Day.of(problem), route).score();
  }
}
