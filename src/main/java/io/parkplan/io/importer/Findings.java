package io.parkplan.io.importer;

import io.parkplan.model.Credit;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Limits;
import io.parkplan.model.Place;
import io.parkplan.model.Window;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that the files of one import say about a park, before defaults and merging. */
final class Findings {
  /** The most attractions that one import takes. */
  static final int MAX_RIDES = Limits.ATTRACTIONS;

  final ImportFormat format;
  final Warnings warnings = new Warnings();
  final List<RideFacts> rides = new ArrayList<>();
  final List<Place> places = new ArrayList<>();
  final List<Credit> credits = new ArrayList<>();

  @Nullable String name;

  /** The file after which a park with no name is called, if that is not the first. */
  @Nullable String mainSource;

  @Nullable ZoneId timeZone;
  @Nullable String currency;
  @Nullable Place entrance;
  @Nullable DistanceTable distances;

  /** The park's hours as the source states them. */
  @Nullable Window hours;

  /** The hours that the source's waits or rides cover: a hint for a new park only. */
  @Nullable Window coveredHours;

  Findings(ImportFormat format) {
    this.format = format;
  }

  void add(RideFacts ride) {
    checkRoom(rides.size());
    rides.add(ride);
  }

  static void checkRoom(int rides) {
    if (rides >= MAX_RIDES) {
      throw new InvalidInputException(
          "", "the input has more than " + MAX_RIDES + " attractions; split it by park");
    }
  }

  List<Identity> identities() {
    return rides.stream().map(ride -> ride.identity).toList();
  }
}
