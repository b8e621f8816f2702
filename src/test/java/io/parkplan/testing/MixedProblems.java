package io.parkplan.testing;

import io.parkplan.model.Attraction;
import io.parkplan.model.Booking;
import io.parkplan.model.Break;
import io.parkplan.model.Distances;
import io.parkplan.model.Objective;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Pass;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import io.parkplan.model.Problem;
import io.parkplan.model.SingleRider;
import io.parkplan.model.Speed;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.model.Wait;
import io.parkplan.model.Walking;
import io.parkplan.model.Window;
import io.parkplan.model.Wish;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded small problems that mix every rule. */
public final class MixedProblems {
  private final Random random;

  private MixedProblems(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  /** A four-hour day with that many attractions. Some of these problems are infeasible. */
  public static Problem of(long seed, int attractions) {
    return new MixedProblems(seed).problem(attractions);
  }

  /** The same, where some rides have a single-rider line and some no standby line. */
  public static Problem withSideLines(long seed, int attractions) {
    MixedProblems maker = new MixedProblems(seed);
    Problem plain = maker.problem(attractions);
    Park park =
        plain
            .park()
            .withEach(
                ride ->
                    ride.isShow()
                        ? ride
                        : ride.toBuilder()
                            .noStandby(maker.chance(0.25))
                            .singleRider(
                                maker.chance(0.5)
                                    ? new SingleRider(
                                        ride.standby().times(maker.random.nextDouble() * 1.3))
                                    : null)
                            .build());
    return plain
        .withPark(park)
        .withParty(plain.party().toBuilder().singleRider(maker.chance(0.8)).build());
  }

  private Problem problem(int count) {
    List<String> ids = new ArrayList<>(List.of("gate", "cafe"));
    IntStream.range(0, count).forEach(i -> ids.add("a" + i));
    Park.Builder park =
        Park.builder("mixed", time(0), time(240), "gate")
            .exit(chance(0.2) ? "cafe" : null)
            .walking(walking(ids));
    ids.subList(0, 2).forEach(id -> park.addPlace(new Place(id, id, position())));
    Party.Builder party = party(ids);
    for (String id : ids.subList(2, ids.size())) {
      Attraction attraction = attraction(id, ids);
      park.addAttraction(attraction);
      party.wish(id, wish());
      if (!attraction.isShow() && chance(0.2)) {
        Window window = window(60);
        party.addBooking(new Booking(id, window.from(), window.to(), chance(0.25)));
      }
    }
    Objective objective =
        chance(0.5)
            ? Objective.DEFAULT
            : new Objective(
                new Objective.Term(0.5, 2),
                new Objective.Term(0.3, 10),
                new Objective.Term(0.2, chance(0.5) ? 0.1 : 0.4),
                chance(0.5) ? 2.5 : 0.5,
                chance(0.5) ? 0.0004 : 0);
    return new Problem(park.build(), party.build(), objective);
  }

  private Walking walking(List<String> ids) {
    List<Speed> speeds =
        IntStream.of(0, 30, 35, 120)
            .mapToObj(at -> new Speed(time(at), 45 + random.nextInt(46)))
            .toList();
    if (chance(0.6)) {
      return new Walking(chance(0.2) ? speeds.subList(0, 1) : speeds, chance(0.5) ? 1 : 1.4, null);
    }
    double[][] metres = new double[ids.size()][ids.size()];
    for (int from = 0; from < metres.length; from++) {
      for (int to = 0; to < metres.length; to++) {
        metres[from][to] = from == to ? 0 : 50 + random.nextInt(1100);
      }
    }
    return new Walking(speeds, 1, new Distances(ids, metres));
  }

  private Attraction attraction(String id, List<String> ids) {
    Attraction.Builder attraction =
        Attraction.builder(id, 2 + random.nextInt(14), random.nextInt(101) / 100.0)
            .position(position());
    attraction.minHeightCm(chance(0.1) ? 117 : 0).closed(chance(0.03));
    attraction.endsAt(chance(0.15) ? ids.get(random.nextInt(ids.size())) : null);
    if (chance(0.2)) {
      List<LocalTime> shows =
          IntStream.of(30, 100, 170).mapToObj(at -> time(at + 10 * random.nextInt(6))).toList();
      return attraction.showTimes(shows).waitMinutes(5 * random.nextInt(4)).build();
    }
    if (chance(0.5)) {
      attraction.waitMinutes(5 * random.nextInt(11));
    } else {
      attraction.standby(
          new Wait.Curve(
              IntStream.range(0, 7)
                  .mapToObj(i -> new Wait.Point(time(30 * i), 5 * random.nextInt(15)))
                  .toList()));
    }
    if (chance(0.3)) {
      attraction.open(List.of(new Window(time(10), time(70)), new Window(time(130), time(190))));
    }
    return attraction.pass(chance(0.3) ? new Pass(5, chance(0.8) ? 1000.0 : null) : null).build();
  }

  private Party.Builder party(List<String> ids) {
    Party.Builder party =
        Party.builder()
            .leave(time(260))
            .size(2)
            .pace(chance(0.3) ? 0.8 : 1)
            .shortestCm(110.0)
            .passBudget(chance(0.6) ? 4500 : 0);
    if (chance(0.5)) {
      party.addBreak(
          new Break("meal", "Meal", time(120), time(170), 30, chance(0.5) ? "cafe" : null));
    }
    if (chance(0.2)) {
      party.addBreak(new Break("rest", "Rest", time(0), time(40), 10, null));
    }
    if (chance(0.2)) {
      String last = ids.get(ids.size() - 1);
      party
          .arrive(time(20 + random.nextInt(40)))
          .startAt(last)
          .done(List.of(new Stop(last, Via.STANDBY)));
    }
    return party;
  }

  private Wish wish() {
    boolean skip = chance(0.04);
    return Wish.builder()
        .skip(skip)
        .mustDo(!skip && chance(0.1))
        .times(chance(0.2) ? 2 : 1)
        .between(chance(0.15) ? window(90) : null)
        .satisfaction(chance(0.2) ? 1.2 : null)
        .build();
  }

  private Window window(int minutes) {
    int from = 10 * random.nextInt(16);
    return new Window(time(from), time(from + minutes));
  }

  private Position position() {
    return new Position.Planar(random.nextInt(900), random.nextInt(900));
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private static LocalTime time(int minutesAfterNine) {
    return LocalTime.of(9, 0).plusMinutes(minutesAfterNine);
  }
}
