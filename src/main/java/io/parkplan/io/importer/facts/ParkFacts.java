package io.parkplan.io.importer.facts;

import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Reading;
import io.parkplan.model.Credit;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Place;
import io.parkplan.model.Window;
import io.parkplan.model.check.Limits;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that the files of one import say about a park, before defaults and merging. */
public final class ParkFacts {
  /** The most attractions that one import takes. */
  public static final int MAX_RIDES = Limits.ATTRACTIONS;

  public final ImportFormat format;
  public final ImportWarnings warnings = new ImportWarnings();
  public final List<RideFacts> rides = new ArrayList<>();
  public final List<Place> places = new ArrayList<>();
  public final List<Reading> readings = new ArrayList<>();
  public final List<Credit> credits = new ArrayList<>();

  /** The park's id at its feed. */
  public final Map<String, String> externalIds = new LinkedHashMap<>();

  /** When a feed's response was made, by the park's clock. */
  public @Nullable LocalDateTime takenAt;

  public @Nullable String name;

  /** The file after which a park with no name is called, if that is not the first. */
  public @Nullable String mainSource;

  public @Nullable ZoneId timeZone;
  public @Nullable String currency;
  public @Nullable Place entrance;
  public @Nullable MeasuredDistances distances;

  /** The park's hours as the source states them. */
  public @Nullable Window hours;

  /** The stretches of those hours in which it is open, if it shuts between them. */
  public List<Window> openings = List.of();

  /** A moment at which a feed saw rides running, which any assumed hours must include. */
  public @Nullable LocalTime seenRunning;

  /** The hours that the source's waits or rides cover: a hint for a new park only. */
  public @Nullable Window coveredHours;

  public ParkFacts(ImportFormat format) {
    this.format = format;
  }

  public void add(RideFacts ride) {
    checkRoom(rides.size());
    rides.add(ride);
  }

  public static void checkRoom(int rides) {
    if (rides >= MAX_RIDES) {
      throw new InvalidInputException(
          "", "the input has more than " + MAX_RIDES + " attractions; split it by park");
    }
  }

  /** Records how a source was understood, by its first rides. */
  public void explain(
      String source, String kind, List<Reading.Column> columns, List<RideFacts> found) {
    readings.add(
        new Reading(
            source,
            kind,
            columns,
            found.stream().limit(Reading.SAMPLES).map(RideFacts::describe).toList()));
  }

  public List<Identity> identities() {
    return rides.stream().map(ride -> ride.identity).toList();
  }
}
