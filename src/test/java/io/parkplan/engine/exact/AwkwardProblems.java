package io.parkplan.engine.exact;

import io.parkplan.model.Attraction;
import io.parkplan.model.Break;
import io.parkplan.model.Objective;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Pass;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import io.parkplan.model.Problem;
import io.parkplan.model.Speed;
import io.parkplan.model.Wait;
import io.parkplan.model.Walking;
import io.parkplan.model.Window;
import io.parkplan.model.Wish;
import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Seeded small problems made to break bounds and dominance: stops that take no time, places that
 * coincide, wild speeds and queues, dear minutes, and shows that reward being late.
 */
final class AwkwardProblems {
  private final Random random;
  private final boolean curves;
  private final boolean shows;

  private AwkwardProblems(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    curves = random.nextBoolean();
    shows = random.nextBoolean();
  }

  static Problem of(long seed, int attractions) {
    return new AwkwardProblems(seed).problem(attractions);
  }

  private Problem problem(int count) {
    int speedCount = 1 + random.nextInt(5);
    List<Speed> speeds =
        IntStream.range(0, speedCount)
            .mapToObj(i -> new Speed(time(20 * i), pick(15, 40, 200)))
            .toList();
    Park.Builder park =
        Park.builder("awkward", time(0), time(150), "gate")
            .walking(new Walking(speeds, 1, null))
            .addPlace(new Place("gate", "Gate", position()));
    Party.Builder party =
        Party.builder()
            .arrive(time(0).plusSeconds((long) pick(0, 0, 77)))
            .leave(time((int) pick(30, 90, 150)))
            .repeatFactor(pick(0, 0.5, 1))
            .passBudget(pick(0, 25, 40));
    for (int i = 0; i < count; i++) {
      park.addAttraction(attraction("a" + i));
      boolean twice = i == 0 && random.nextBoolean();
      party.wish(
          "a" + i, Wish.builder().times(twice ? 2 : 1).mustDo(random.nextInt(8) == 0).build());
    }
    if (random.nextInt(4) == 0) {
      party.addBreak(new Break("pause", "Pause", time(10), time(25), pick(0, 10), null));
    }
    Objective objective =
        new Objective(
            new Objective.Term(0.2, 1),
            new Objective.Term(0.5, 10),
            new Objective.Term(0.3, pick(0, 0.1, 0.3, 0.3)),
            pick(0, 1, 1, 3),
            pick(0, 0.02));
    return new Problem(park.build(), party.build(), objective);
  }

  private Attraction attraction(String id) {
    Attraction.Builder attraction =
        Attraction.builder(id, pick(0, 0.1, 5, 12), pick(0, 0.3, 0.6, 1)).position(position());
    if (shows && random.nextInt(3) == 0) {
      int first = random.nextInt(50);
      return attraction.showTimes(List.of(time(first), time(first + 15), time(first + 70))).build();
    }
    if (curves && random.nextBoolean()) {
      attraction.standby(
          new Wait.Curve(
              IntStream.range(0, 6)
                  .mapToObj(i -> new Wait.Point(time(20 * i), pick(0, 5, 20, 40)))
                  .toList()));
    } else {
      attraction.waitMinutes(pick(0, 0, 7.3, 20));
    }
    if (random.nextInt(4) == 0) {
      int opens = random.nextInt(80);
      attraction.open(List.of(new Window(time(opens), time(opens + 30))));
    }
    return attraction.pass(random.nextInt(5) == 0 ? new Pass(0, pick(10, 15, 25)) : null).build();
  }

  private Position position() {
    return new Position.Planar(pick(0, 0, 200, 450), pick(0, 3, 300));
  }

  private double pick(double... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private static LocalTime time(int minutesAfterNine) {
    return LocalTime.of(9, 0).plusMinutes(minutesAfterNine);
  }
}
