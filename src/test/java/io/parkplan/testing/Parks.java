package io.parkplan.testing;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import io.parkplan.model.Stop;
import io.parkplan.model.Walking;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;

/** Tiny parks for worked examples. Everything stands at the gate unless it is given a position. */
public final class Parks {
  private Parks() {}

  /** Open from 09:00 to 18:00, walked at 60 metres a minute. */
  public static Park.Builder park(Attraction.Builder... attractions) {
    return Park.builder("Test park", at("09:00"), at("18:00"), "gate")
        .walking(Walking.at(60))
        .addPlace(new Place("gate", "Gate", new Position.Planar(0, 0)))
        .attractions(Arrays.stream(attractions).map(Attraction.Builder::build).toList());
  }

  public static Attraction.Builder ride(String id, double minutes, double satisfaction) {
    return Attraction.builder(id, minutes, satisfaction).at(0, 0);
  }

  public static LocalTime at(String time) {
    return ParkTime.parse(time).orElseThrow();
  }

  public static List<Stop> route(String... stops) {
    return Arrays.stream(stops).map(Stop::parse).toList();
  }
}
