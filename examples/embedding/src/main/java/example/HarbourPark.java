package example;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import java.time.LocalTime;
import java.util.List;

/** A park built in code. */
final class HarbourPark {
  private HarbourPark() {}

  static Park build() {
    return Park.builder("Harbour", LocalTime.of(9, 0), LocalTime.of(18, 0), "gate")
        .addPlace(new Place("gate", "Main gate", new Position.Planar(0, 0)))
        .addAttraction(Attraction.builder("coaster", 3, 0.9).at(50, 0).waitMinutes(40).build())
        .addAttraction(Attraction.builder("flume", 5, 0.8).at(600, 0).tags(List.of("wet")).build())
        .addAttraction(
            Attraction.builder("rapids", 6, 0.7).at(620, 20).tags(List.of("wet")).build())
        .build();
  }
}
