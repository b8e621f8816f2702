package io.parkplan.model.check;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A place or an attraction as something on the map, with its place in the problem file. */
record Spot(String place, String id, @Nullable Position position) {
  static List<Spot> allOf(Park park) {
    List<Spot> spots = new ArrayList<>();
    for (int i = 0; i < park.places().size(); i++) {
      Place each = park.places().get(i);
      spots.add(new Spot("park.places[" + i + "]", each.id(), each.position()));
    }
    for (int i = 0; i < park.attractions().size(); i++) {
      Attraction each = park.attractions().get(i);
      spots.add(new Spot("park.attractions[" + i + "]", each.id(), each.position()));
    }
    return spots;
  }

  /** The place of its first coordinate, to which errors about its position belong. */
  String positionPlace() {
    return place + (position instanceof Position.Geographic ? ".lat" : ".x");
  }
}
