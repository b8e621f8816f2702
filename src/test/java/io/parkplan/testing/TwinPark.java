package io.parkplan.testing;

import io.parkplan.crowd.AttractionLoad;
import io.parkplan.crowd.GuestGroup;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.Scenario;
import io.parkplan.crowd.WhatIf;
import io.parkplan.model.Attraction;
import io.parkplan.model.Break;
import io.parkplan.model.Extensions;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Staff;
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import io.parkplan.model.Wish;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random park whose tastes and attendance are known, and what a calibration may see of it.
 *
 * @param truth with the hidden satisfactions
 * @param crowd the hidden guests
 * @param guess the groups as a planner might assume them
 */
public record TwinPark(Problem truth, Guests crowd, Guests guess) {
  /** What else the planner does not know, beside satisfactions and each group's size. */
  public enum Secret {
    NOTHING,
    LUNCH,
    REPEATS,
    QUIET_DAY
  }

  public static TwinPark of(int rides, long seed, Secret secret) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    Park.Builder park = Parks.park().closes(Parks.at(18 + random.nextInt(4) + ":00"));
    Map<String, Wish> again = new LinkedHashMap<>();
    double seats = 0;
    for (int index = 0; index < rides; index++) {
      double satisfaction = 0.15 + 0.85 * random.nextDouble();
      double capacity = 500.0 + random.nextInt(1300);
      seats += capacity;
      park.addAttraction(
          Attraction.builder("ride-" + index, 2 + random.nextInt(12), satisfaction)
              .at(random.nextInt(800) - 400, random.nextInt(800))
              .waitMinutes(15)
              .minHeightCm(index % 5 == 0 ? 120 : 0)
              .guestsPerHour(capacity)
              .staff(new Staff(3, 400))
              .build());
      if (secret == Secret.REPEATS && satisfaction > 0.6) {
        again.put("ride-" + index, Wish.builder().times(2).build());
      }
    }
    double guests =
        seats
            * (secret == Secret.QUIET_DAY
                ? 0.6
                : secret == Secret.REPEATS ? 0.7 : 0.8 + 0.5 * random.nextDouble());
    Break lunch = new Break("lunch", "Lunch", Parks.at("11:30"), Parks.at("14:00"), 45, null);
    Party couple = Party.builder().size(2).build();
    Party family =
        Party.builder().size(4).shortestCm(105.0).pace(0.85).leave(Parks.at("17:30")).build();
    List<GuestGroup> usual =
        List.of(
            new GuestGroup(
                "families", (int) (guests * 0.45 / 4), between("09:00", "11:00"), family),
            new GuestGroup("couples", (int) (guests * 0.4 / 2), between("09:00", "12:00"), couple),
            new GuestGroup(
                "afternoon", (int) (guests * 0.15 / 2), between("14:00", "16:00"), couple));
    List<GuestGroup> hidden = new ArrayList<>();
    List<GuestGroup> assumed = new ArrayList<>();
    double misjudged = random.nextBoolean() ? 0.6 : 1.5;
    for (GuestGroup group : usual) {
      Party.Builder party = group.party().toBuilder().wishes(again);
      if (secret == Secret.LUNCH && !group.name().equals("afternoon")) {
        party.addBreak(lunch);
      }
      hidden.add(new GuestGroup(group.name(), group.parties(), group.arrivals(), party.build()));
      assumed.add(
          group.withParties(
              (int) (group.parties() * misjudged * (0.8 + 0.4 * random.nextDouble()))));
    }
    return new TwinPark(
        Problem.of(park.build()),
        new Guests(hidden, Extensions.NONE),
        new Guests(assumed, Extensions.NONE));
  }

  private static Window between(String from, String to) {
    return new Window(Parks.at(from), Parks.at(to));
  }

  /** The park with a day's queues as its waits, and every ride liked alike. */
  public Problem seenOn(Scenario day) {
    return truth.withPark(
        truth
            .park()
            .withEach(
                ride ->
                    ride.toBuilder()
                        .satisfaction(0.5)
                        .standby(
                            new Wait.Curve(
                                day.load(ride.id()).orElseThrow().quarters().stream()
                                    .filter(
                                        each ->
                                            each.from()
                                                    .compareTo(ParkTime.of(truth.park().closes()))
                                                < 0)
                                    .map(
                                        each ->
                                            new Wait.Point(
                                                each.from().toLocalTime().plusSeconds(450),
                                                each.queueMinutes()))
                                    .toList()))
                        .build()));
  }

  /** Closes the best-liked rides. */
  public WhatIf closing(int rides) {
    return new WhatIf(
        truth.park().attractions().stream()
            .sorted(Comparator.comparingDouble(Attraction::satisfaction).reversed())
            .limit(rides)
            .map(Attraction::id)
            .toList(),
        Map.of(),
        1);
  }

  /** The mean minutes between two days' queues, at the rides that run on the first. */
  public static double minutesApart(Scenario one, Scenario other) {
    return one.loads().stream()
        .filter(load -> !one.park().attraction(load.id()).orElseThrow().closed())
        .flatMapToDouble(
            load -> {
              List<AttractionLoad.Quarter> others = other.load(load.id()).orElseThrow().quarters();
              return IntStream.range(0, Math.min(others.size(), load.quarters().size()))
                  .mapToDouble(
                      i ->
                          Math.abs(
                              load.quarters().get(i).queueMinutes()
                                  - others.get(i).queueMinutes()));
            })
        .average()
        .orElseThrow();
  }
}
