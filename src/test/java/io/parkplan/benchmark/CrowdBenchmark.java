package io.parkplan.benchmark;

import io.parkplan.crowd.Crowd;
import io.parkplan.crowd.CrowdOptions;
import io.parkplan.crowd.GuestGroup;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.Scenario;
import io.parkplan.model.Attraction;
import io.parkplan.model.Break;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Staff;
import io.parkplan.model.Window;
import io.parkplan.testing.Parks;
import java.time.Duration;
import java.util.Locale;
import java.util.Random;

/**
 * Times the crowd forecast of a random park, for a crowd and for ten times that crowd, and reports
 * how well the queues settle. Arguments: attractions (30), guests (30,000), seeds (3).
 */
public final class CrowdBenchmark {
  private CrowdBenchmark() {}

  public static void main(String[] args) {
    int attractions = args.length > 0 ? Integer.parseInt(args[0]) : 30;
    int guests = args.length > 1 ? Integer.parseInt(args[1]) : 30_000;
    int seeds = args.length > 2 ? Integer.parseInt(args[2]) : 3;
    System.out.printf(
        "%d attractions, %d processors, heap limit %d MB; the first row includes warm-up%n",
        attractions,
        Runtime.getRuntime().availableProcessors(),
        Runtime.getRuntime().maxMemory() >> 20);
    System.out.println(
        "seed   guests  capacity  seconds  CPU s  rounds    gap    off  first plan  settled");
    for (int seed = 1; seed <= seeds; seed++) {
      run(attractions, guests, 1, seed);
      run(attractions, 10 * guests, 1, seed);
      run(attractions, 10 * guests, 10, seed);
    }
  }

  private static void run(int attractions, int guests, int capacityFactor, int seed) {
    Problem problem = Problem.of(park(attractions, capacityFactor, new Random(seed)));
    Duration cpuBefore = cpuTime();
    long start = System.nanoTime();
    Scenario day = Crowd.forecast(problem, guests(guests), CrowdOptions.defaults()).base();
    System.out.printf(
        Locale.ROOT,
        "%4d %8d %8dx %8.1f %6.1f %7d %5.1f%% %6.1f %11.2f %8.2f%n",
        seed,
        day.guests(),
        capacityFactor,
        (System.nanoTime() - start) / 1e9,
        cpuTime().minus(cpuBefore).toMillis() / 1e3,
        day.convergence().rounds().size(),
        100 * day.convergence().last().gap(),
        day.convergence().last().mismatchMinutes(),
        day.firstPlan().fitness(),
        day.settled().fitness());
  }

  private static Duration cpuTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }

  /** Rides over a square of 700 m, open for twelve hours, that board 600 to 2,000 an hour. */
  private static Park park(int attractions, int capacityFactor, Random random) {
    Park.Builder park = Parks.park().closes(Parks.at("21:00"));
    for (int index = 0; index < attractions; index++) {
      double satisfaction = 0.2 + 0.8 * random.nextDouble();
      park.addAttraction(
          Attraction.builder("ride-" + index, 2 + random.nextInt(12), satisfaction)
              .at(random.nextInt(700) - 350, random.nextInt(700))
              .waitMinutes(40 * satisfaction * random.nextDouble())
              .minHeightCm(index % 5 == 0 ? 120 : 0)
              .guestsPerHour(capacityFactor * (600.0 + random.nextInt(1400)))
              .staff(new Staff(3, 400))
              .build());
    }
    return park.build();
  }

  private static Guests guests(int guests) {
    Break lunch = new Break("lunch", "Lunch", Parks.at("11:30"), Parks.at("14:00"), 45, null);
    Party family = Party.builder().size(4).shortestCm(105.0).pace(0.85).addBreak(lunch).build();
    Party couple = Party.builder().size(2).build();
    return Guests.of(
        new GuestGroup("families", guests / 8, between("09:00", "11:00"), family),
        new GuestGroup("couples", guests * 3 / 20, between("09:00", "12:00"), couple),
        new GuestGroup("evening", guests / 10, between("15:00", "17:00"), couple));
  }

  private static Window between(String from, String to) {
    return new Window(Parks.at(from), Parks.at(to));
  }
}
