package io.parkplan.waits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.RandomParks;
import io.parkplan.model.Attraction;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import io.parkplan.model.Wish;
import io.parkplan.model.signs.Observation;
import io.parkplan.testing.Logs;
import io.parkplan.testing.MixedProblems;
import io.parkplan.testing.Parks;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WaitForecastTest {
  private static final Problem PARK =
      Problem.of(
          Parks.park(Parks.ride("a", 4, 1).waitMinutes(7), Parks.ride("b", 4, 1).waitMinutes(7))
              .build());

  private static WaitForecast forecast(List<Posting> postings) {
    return WaitForecast.of(PARK, Map.of("a", postings), Logs.TODAY);
  }

  private static Attraction ride(List<Posting> postings) {
    return forecast(postings).problem().park().attractions().get(0);
  }

  private static Plan plan(Problem problem) {
    return Planner.create().plan(problem, PlanOptions.defaults().withBudget(Budget.effort(100)));
  }

  @Test
  void aSteadyHistoryGivesItsWaitsAndHours() {
    Attraction ride =
        ride(Logs.of(20, (ago, minute) -> minute >= 960 ? Double.NaN : minute < 720 ? 20 : 60));
    assertThat(ride.standby().minutesAt(new ParkTime(600))).isEqualTo(20);
    assertThat(ride.standby().minutesAt(new ParkTime(840))).isEqualTo(60);
    assertThat(ride.open()).containsExactly(new Window(Parks.at("09:00"), Parks.at("15:59")));
  }

  @Test
  void recentDaysCountMost() {
    assertThat(
            ride(Logs.of(100, (ago, minute) -> ago <= 20 ? 80 : 10))
                .standby()
                .minutesAt(new ParkTime(720)))
        .isBetween(65.0, 80.0);
  }

  @Test
  void theDayItselfAndLaterOnesPlayNoPart() {
    List<Posting> past = Logs.of(10, (ago, minute) -> 10 + ago);
    List<Posting> all = new ArrayList<>(past);
    all.add(new Posting(Logs.TODAY, 555, 300));
    all.add(new Posting(Logs.TODAY.plusDays(1), 600, 300));
    Collections.reverse(all);
    assertThat(forecast(all)).isEqualTo(forecast(past));
  }

  @Test
  void aRideThatIsDownIsLeftOutUntilItsSignShowsItOpen() {
    Problem both =
        WaitForecast.of(
                PARK,
                Map.of(
                    "a",
                    Logs.of(60, (ago, minute) -> ago < 15 ? Double.NaN : 20),
                    "b",
                    Logs.of(60, (ago, minute) -> 5)),
                Logs.TODAY)
            .problem();
    assertThat(plan(both).route()).isEqualTo(Parks.route("b"));
    assertThat(plan(both).warnings())
        .singleElement()
        .asString()
        .startsWith("a: shut on many recent days");
    assertThat(plan(both.withObserved(List.of(Logs.sign("09:00", "a", 10)))).route()).hasSize(2);
    assertThat(
            plan(both.withParty(
                    Party.builder().wish("a", Wish.builder().mustDo(true).build()).build()))
                .feasible())
        .isTrue();
  }

  @Test
  void thinOldAndMissingHistoriesGetAPlanAndAWarning() {
    assertThat(forecast(Logs.of(2, (ago, minute) -> 10)).warnings())
        .anyMatch(each -> each.contains("thin: 2 days"))
        .anyMatch(each -> each.startsWith("b: not in the logs"));
    assertThat(
            WaitForecast.of(
                    PARK, Map.of("a", Logs.of(9, (ago, minute) -> 10)), Logs.TODAY.plusYears(3))
                .warnings())
        .anyMatch(each -> each.contains("history ends on 2027-05-04"));
    WaitForecast none =
        WaitForecast.of(PARK, Map.of("ghost", Logs.of(9, (ago, minute) -> 10)), Logs.TODAY);
    assertThat(none.problem().park()).isEqualTo(PARK.park());
    assertThat(none.warnings()).hasSize(2).first().asString().startsWith("ghost: not in the park");
  }

  @Test
  void yearsOfAWholeParkFitIntoAMegabyteAndReadBack() {
    Problem park = RandomParks.generate(60, 1);
    List<Posting> log = Logs.of(730, (ago, minute) -> 100 + (ago * minute) % 90);
    Problem day =
        WaitForecast.of(
                park,
                park.park().attractions().stream()
                    .collect(Collectors.toMap(Attraction::id, ride -> log)),
                Logs.TODAY)
            .problem();
    byte[] file = ProblemFiles.toJson(day).getBytes(StandardCharsets.UTF_8);
    assertThat(file.length).isLessThan(1_000_000);
    assertThat(ProblemFiles.read(file, "")).isEqualTo(day);
  }

  @Test
  void aDamagedHistoryIsNamed() {
    String file =
        ProblemFiles.toJson(forecast(Logs.of(3, (ago, minute) -> 10)).problem())
            .replaceFirst("10 10", "10 x");
    assertThatThrownBy(() -> ProblemFiles.read(file.getBytes(StandardCharsets.UTF_8), ""))
        .hasMessageContainingAll("park.history.waits.a[0]", "run forecast again");
  }

  @Property(tries = 150, seed = "1")
  void anyLogAndAnySignsGiveADayThatCanBePlanned(@ForAll long seed) {
    Random random = new Random(seed);
    Problem problem = MixedProblems.withSideLines(seed, 4);
    Map<String, List<Posting>> logs = new HashMap<>();
    List<Observation> signs = new ArrayList<>();
    for (Attraction ride : problem.park().attractions()) {
      double shut = random.nextDouble();
      DoubleSupplier wait = () -> random.nextDouble() < shut ? Double.NaN : random.nextInt(200);
      logs.put(
          ride.id(),
          Stream.generate(
                  () ->
                      new Posting(
                          Logs.TODAY.minusDays(random.nextInt(5)),
                          480 + 400 * random.nextDouble(),
                          wait.getAsDouble()))
              .limit(random.nextInt(60))
              .toList());
      Stream.generate(
              () ->
                  Logs.sign(
                      new ParkTime(500 + random.nextInt(150)).toString(),
                      ride.id(),
                      wait.getAsDouble()))
          .limit(random.nextInt(4))
          .forEach(signs::add);
    }
    Problem day =
        (random.nextBoolean() ? problem : WaitForecast.of(problem, logs, Logs.TODAY).problem())
            .withObserved(signs);
    Problem revised = Revision.of(day).problem();
    assertThat(Revision.of(revised).problem()).isEqualTo(revised);
    assertThat(ProblemFiles.read(ProblemFiles.toJson(day).getBytes(StandardCharsets.UTF_8), ""))
        .isEqualTo(day);
    Plan plan = plan(day);
    assertThat(Planner.create().evaluate(day, plan.route()).fitness()).isEqualTo(plan.fitness());
  }
}
