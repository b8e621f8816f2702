package io.parkplan.crowd;

import static io.parkplan.crowd.Crowds.QUICK;
import static io.parkplan.crowd.Crowds.singles;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.Planner;
import io.parkplan.model.Attraction;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import io.parkplan.model.Wish;
import io.parkplan.testing.MixedProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CrowdTest {
  private static final Problem PROBLEM =
      Problem.of(
          park(
                  ride("coaster", 3, 1).guestsPerHour(400.0).at(200, 0),
                  ride("wheel", 10, 0.6).guestsPerHour(300.0).at(0, 200))
              .build());
  private static final Guests GUESTS = Guests.of(singles(1000, "09:00", "10:00"));

  @Property(tries = 12, seed = "1")
  void noGuestAppearsOrVanishes(@ForAll long seed) {
    Random random = new Random(seed);
    Problem plain = MixedProblems.of(seed, 6);
    List<Attraction> limited =
        plain.park().attractions().stream()
            .map(each -> each.toBuilder().guestsPerHour(50 + 500 * random.nextDouble()).build())
            .toList();
    Problem problem = plain.withPark(plain.park().toBuilder().attractions(limited).build());
    Window arrivals = new Window(problem.arrive(), problem.arrive().plusMinutes(20));
    GuestGroup group = new GuestGroup("all", 1 + random.nextInt(900), arrivals, problem.party());
    Scenario day = Crowd.forecast(problem, Guests.of(group), QUICK.withRounds(2)).base();

    assertThat(day.cohorts().stream().mapToLong(CohortPlan::guests).sum())
        .isEqualTo(group.guests());
    assertThat(day.loads().stream().mapToDouble(AttractionLoad::guests).sum())
        .isCloseTo(day.settled().visits() * group.guests(), within(0.1));
    for (int index = 0; index < limited.size(); index++) {
      double capacity = Objects.requireNonNull(limited.get(index).guestsPerHour());
      double inLine = 0;
      for (AttractionLoad.Quarter quarter : day.loads().get(index).quarters()) {
        inLine += quarter.joining() - quarter.boarding();
        assertThat(inLine).isGreaterThan(-1e-6);
        assertThat(4 * quarter.boarding()).isLessThanOrEqualTo(capacity);
      }
      assertThat(inLine).isCloseTo(0, within(1e-6));
    }
  }

  @Test
  void seedDecidesTheForecastAndThreadsDoNot() {
    Forecast alone = Crowd.forecast(PROBLEM, GUESTS, QUICK.withThreads(1));

    assertThat(Crowd.forecast(PROBLEM, GUESTS, QUICK.withThreads(3))).isEqualTo(alone);
    assertThat(Crowd.forecast(PROBLEM, GUESTS, QUICK.withSeed(1)).base())
        .isNotEqualTo(alone.base());
  }

  @Test
  void plansCanBeEvaluatedOnTheForecastPark() {
    Scenario day = Crowd.forecast(PROBLEM, GUESTS, QUICK).base();
    Planner planner = Planner.create();

    for (CohortPlan each : day.cohorts()) {
      Plan again =
          planner.evaluate(Problem.of(day.park(), each.plan().party()), each.plan().route());
      assertThat(again.feasible()).isTrue();
      assertThat(again.fitness()).isEqualTo(each.plan().fitness());
    }
  }

  @Test
  void whatIfStandsBesideAnUnchangedBaseCase() {
    WhatIf change =
        WhatIf.NONE.withClosed("wheel").withGuestsPerHour("coaster", 800).withAttendance(1.2);
    List<Double> shares = new ArrayList<>();
    Forecast forecast =
        Crowd.forecast(
            PROBLEM,
            GUESTS,
            QUICK.withWhatIf(change).withListener(each -> shares.add(each.share())));
    Scenario changed = Objects.requireNonNull(forecast.whatIf());

    assertThat(forecast.base()).isEqualTo(Crowd.forecast(PROBLEM, GUESTS, QUICK).base());
    assertThat(changed.title())
        .isEqualTo("wheel closed; coaster at 800 guests an hour; attendance +20%");
    assertThat(Crowds.guests(changed, "wheel")).isZero();
    assertThat(Crowds.guests(changed, "coaster")).isCloseTo(1200, within(1e-6));
    assertThat(Crowds.quarter(changed, "coaster", "09:30").boarding()).isCloseTo(200, within(0.01));
    assertThat(shares).isSorted().startsWith(0.0).endsWith(1.0);
  }

  @Test
  void cancellingAbandonsTheForecast() {
    AtomicBoolean cancelled = new AtomicBoolean();
    CrowdOptions options =
        QUICK
            .withListener(each -> cancelled.set(each.round() > 0))
            .withCancellation(cancelled::get);

    assertThatThrownBy(() -> Crowd.forecast(PROBLEM, GUESTS, options))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void warnsOfGroupsThatCannotHaveTheirMustDo() {
    Party keen = Party.builder().wish("wheel", Wish.builder().mustDo(true).build()).build();
    Guests guests = Guests.of(Crowds.group("keen", 50, "09:00", "09:00", keen));
    CrowdOptions options = QUICK.withWhatIf(WhatIf.NONE.withClosed("wheel"));

    assertThat(Crowd.forecast(PROBLEM, guests, options).warnings())
        .filteredOn(warning -> warning.contains("require"))
        .singleElement()
        .asString()
        .startsWith("in the what-if, 50 parties of \"keen\"");
  }

  @Test
  void namesEveryErrorByItsPlace() {
    Party lost = Party.builder().wish("whel", Wish.builder().build()).build();
    Guests guests =
        Guests.of(
            singles(-1, "11:00", "09:00"),
            singles(5, "17:00", "19:00").withTasteSpread(2),
            Crowds.group("lost", 5, "09:00", "10:00", lost));
    WhatIf change = new WhatIf(List.of("coster"), Map.of("wheel", 0.0), Double.NaN);

    assertThatThrownBy(() -> Crowd.check(PROBLEM, guests, change))
        .hasMessageContainingAll(
            "groups[0].parties: -1",
            "groups[0].arrivals: ",
            "groups[1].name",
            "groups[1].tasteSpread",
            "groups[1].arrivals.to: 19:00",
            "groups[2].party.wishes",
            "whatIf.closed: \"coster\"",
            "whatIf.guestsPerHour.wheel",
            "whatIf.attendance");
    assertThatThrownBy(() -> Crowd.check(PROBLEM, Guests.of(), WhatIf.NONE))
        .hasMessageContaining("0 guests");
  }
}
