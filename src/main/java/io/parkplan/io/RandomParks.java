package io.parkplan.io;

import io.parkplan.model.Attraction;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import io.parkplan.model.Problem;
import io.parkplan.model.Speed;
import io.parkplan.model.Wait;
import io.parkplan.model.Walking;
import io.parkplan.model.check.Limits;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * Random parks like that of the paper's second experiment: points in a 2000 m square, open from
 * 09:00 to 17:00. A seed gives the same park on every machine.
 */
public final class RandomParks {
  private static final int SIDE_METRES = 2000;
  private static final int OPENING_HOUR = 9;
  private static final int CLOSING_HOUR = 17;
  private static final List<Speed> SPEEDS =
      List.of(
          new Speed(LocalTime.of(9, 0), 90),
          new Speed(LocalTime.of(9, 30), 70),
          new Speed(LocalTime.NOON, 55));

  private RandomParks() {}

  /**
   * A park whose queues are the same all day, as in the paper.
   *
   * @throws InvalidInputException unless there are 1 to 2,000 attractions
   */
  public static Problem generate(int attractions, long seed) {
    return generate(attractions, seed, false);
  }

  /** The same park, but if {@code curves} is true each queue rises to a peak and falls again. */
  public static Problem generate(int attractions, long seed, boolean curves) {
    if (attractions < 1 || attractions > Limits.ATTRACTIONS) {
      throw new InvalidInputException(
          "attractions", attractions + " is out of range; give 1 to " + Limits.ATTRACTIONS);
    }
    // Random's algorithm is fixed by its specification, but it starts alike for nearby seeds.
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    Park.Builder park =
        Park.builder(
                "random-" + attractions + "-seed-" + seed,
                LocalTime.of(OPENING_HOUR, 0),
                LocalTime.of(CLOSING_HOUR, 0),
                "gate")
            .timeZone(ZoneId.of("Asia/Tokyo"))
            .addPlace(new Place("gate", "gate", new Position.Planar(SIDE_METRES / 2.0, 0)))
            .walking(new Walking(SPEEDS, 1, null));
    List<Attraction> all = new ArrayList<>();
    for (int i = 1; i <= attractions; i++) {
      int wait = 5 * (1 + random.nextInt(14));
      double peakHour = 11 + 4 * random.nextDouble();
      all.add(
          Attraction.builder("a" + i, 3 + random.nextInt(18), (1 + random.nextInt(100)) / 100.0)
              .at(random.nextInt(SIDE_METRES + 1), random.nextInt(SIDE_METRES + 1))
              .standby(curves ? curve(wait, peakHour) : new Wait.Fixed(wait))
              .build());
    }
    return Problem.of(park.attractions(all).build());
  }

  /** A bell from 0.3 to 1.3 times the usual wait, with a point each hour. */
  private static Wait curve(int usualMinutes, double peakHour) {
    List<Wait.Point> points = new ArrayList<>();
    for (int hour = OPENING_HOUR; hour <= CLOSING_HOUR; hour++) {
      double offset = (hour - peakHour) / 3;
      double share = 0.3 + StrictMath.exp(-offset * offset);
      points.add(new Wait.Point(LocalTime.of(hour, 0), Math.rint(usualMinutes * share)));
    }
    return new Wait.Curve(points);
  }
}
