package io.parkplan.io.importer.merge;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.Ids;
import io.parkplan.io.importer.facts.Matrices;
import io.parkplan.io.importer.facts.MeasuredDistances;
import io.parkplan.io.importer.facts.NameMatcher;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.Positions;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.merge.Provenance.Origin;
import io.parkplan.model.Attraction;
import io.parkplan.model.Distances;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import io.parkplan.model.Walking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles where things are: the places, the entrance, and the distances between all of them. */
final class ParkLayout {
  private static final double UNIFORM_METRES = 400;
  private static final Pattern ENTRANCE_NAME =
      Pattern.compile("(?i)entrance|\\bgate|entry|eingang|entr[ée]e|エントランス|入口");
  private static final String ENTRANCE = "entrance";

  private final ParkFacts findings;
  private final ImportOptions options;
  private final Provenance provenance;
  private final Ids ids;
  private final Park park;
  private final List<Place> places;
  private final List<Attraction> rides;
  private final Set<String> added;
  private String entrance;
  private boolean entranceAssumed;

  /**
   * Starts from a park whose entrance is empty if it is new.
   *
   * @param added the ids that this import brought, which alone may be left out again
   */
  ParkLayout(
      Park park,
      Set<String> added,
      ParkFacts findings,
      ImportOptions options,
      Provenance provenance,
      Ids ids) {
    this.park = park;
    this.added = new HashSet<>(added);
    this.findings = findings;
    this.options = options;
    this.provenance = provenance;
    this.ids = ids;
    places = new ArrayList<>(park.places());
    rides = new ArrayList<>(park.attractions());
    entrance = park.entrance();
    entranceAssumed =
        entrance.isEmpty()
            || provenance.of(Provenance.PARK, ENTRANCE, spellEntrance()) == Origin.DEFAULT;
  }

  Park settle() {
    boolean wasAssumed = entranceAssumed;
    addPlaces();
    MeasuredDistances table = findings.distances;
    Distances measured = table == null ? knownDistances() : named(table);
    options.text(ImportOption.ENTRANCE).ifPresent(this::chooseEntrance);
    if (entranceAssumed) {
      assumeEntrance();
    }
    if (wasAssumed) {
      provenance.note(
          Provenance.PARK,
          ENTRANCE,
          spellEntrance(),
          entranceAssumed ? Origin.DEFAULT : Origin.SOURCE);
    }
    Walking walking = park.walking();
    Distances distances = distances(measured);
    return park.toBuilder()
        .entrance(entrance)
        .places(places)
        .attractions(rides)
        .walking(
            new Walking(
                walking.speeds(),
                walking.detourFactor(),
                distances,
                walking.profiles(),
                walking.paths(),
                walking.extensions()))
        .build();
  }

  private void addPlaces() {
    if (entrance.isEmpty() || options.isOn(ImportOption.ADD_NEW)) {
      NameMatcher known =
          new NameMatcher(park.places().stream().map(Identity::of).toList(), options);
      findings.places.stream()
          .filter(place -> known.find(Identity.of(place)).isEmpty())
          .forEach(place -> addPlace(Identity.of(place), place.position()));
    }
    Place stated = findings.entrance;
    if (stated != null && entranceAssumed) {
      useEntrance(addPlace(Identity.of(stated), stated.position()));
    }
  }

  private String addPlace(Identity identity, @Nullable Position position) {
    String id = ids.claim(identity);
    places.add(new Place(id, identity.label(), position));
    added.add(id);
    return id;
  }

  private void useEntrance(String id) {
    entrance = id;
    entranceAssumed = false;
  }

  /** The park's own distances, unless they are the stand-in for unknown positions. */
  private @Nullable Distances knownDistances() {
    Distances own = park.walking().distances();
    boolean standIn = own != null && isStandIn(own);
    return standIn && (options.has(ImportOption.DISTANCE) || positionsKnown()) ? null : own;
  }

  private boolean isStandIn(Distances distances) {
    return provenance.of(Provenance.PARK, "distances", Matrices.spell(distances)) == Origin.DEFAULT;
  }

  private boolean positionsKnown() {
    return 2 * rides.stream().filter(ride -> ride.position() != null).count() >= rides.size();
  }

  /** The table under the park's ids. A label that names an entrance becomes a place. */
  private Distances named(MeasuredDistances table) {
    List<Identity> spots = identities();
    Map<Integer, Integer> pairs =
        new NameMatcher(spots, options)
            .pair(
                table.metres().ids().stream().map(Identity::labelled).toList(), findings.warnings);
    if (pairs.isEmpty()) {
      throw new InvalidInputException(
          table.source(),
          "no label, such as \""
              + table.metres().ids().get(0)
              + "\", names an attraction; use the same ids or names as the attraction table");
    }
    Map<Integer, String> idByRow = new TreeMap<>();
    for (int row = 0; row < table.metres().ids().size(); row++) {
      String label = table.metres().ids().get(row);
      Integer spot = pairs.get(row);
      boolean gate = ENTRANCE_NAME.matcher(label).find();
      if (spot != null) {
        idByRow.put(row, spots.get(spot).id());
      } else if (gate
          && !entrance.isEmpty()
          && !pairs.containsValue(indexOf(entrance, spots))
          && !idByRow.containsValue(entrance)) {
        idByRow.put(row, entrance);
        entranceAssumed = false;
      } else {
        idByRow.put(row, addPlace(Identity.labelled(label), null));
        if (gate && entranceAssumed) {
          useEntrance(places.get(places.size() - 1).id());
        } else {
          findings.warnings.add("only in the distance matrix, so added as places", label);
        }
      }
    }
    return Matrices.over(
        Matrices.renamed(table.metres(), List.copyOf(idByRow.values())), knownDistances());
  }

  private static int indexOf(String id, List<Identity> spots) {
    return spots.stream().map(Identity::id).toList().indexOf(id);
  }

  private void chooseEntrance(String where) {
    List<Double> numbers =
        Arrays.stream(where.split("\\s*[,;]\\s*|\\s+", -1))
            .flatMap(part -> Numbers.parse(part, false).stream())
            .toList();
    if (numbers.size() != 2 || Identity.isWordy(where)) {
      List<Identity> spots = identities();
      int spot =
          new NameMatcher(spots, options)
              .find(Identity.labelled(where))
              .filter(match -> match.targets().size() == 1)
              .orElseThrow(
                  () ->
                      ImportOption.ENTRANCE.error(
                          "\""
                              + where
                              + "\" is neither LAT,LON nor the id or name of one place or ride"))
              .targets()
              .get(0);
      entrance = spots.get(spot).id();
    } else {
      List<Position> known = ridePositions();
      Position at =
          Positions.sameKindAs(
              known.isEmpty() ? new Position.Geographic(0, 0) : known.get(0),
              numbers.get(0),
              numbers.get(1));
      Optional<String> stray =
          known.isEmpty() ? Optional.empty() : Positions.strayTest(known).apply(at);
      if (stray.isPresent()) {
        throw ImportOption.ENTRANCE.error(
            where + " is " + stray.get() + "; give the latitude first");
      }
      placeEntrance(at);
    }
    entranceAssumed = false;
  }

  private void assumeEntrance() {
    List<Position> known = ridePositions();
    Position before = positions().get(entrance);
    if (entrance.isEmpty() || (before == null && !known.isEmpty())) {
      placeEntrance(known.isEmpty() ? null : Positions.centre(known));
      findings.warnings.add("no entrance; assumed one amid the rides (set --entrance)");
    }
  }

  /** Moves the entrance, or makes one. */
  private void placeEntrance(@Nullable Position at) {
    if (places.stream().noneMatch(place -> place.id().equals(entrance))) {
      entrance = addPlace(new Identity(ENTRANCE, List.of("Entrance"), Map.of()), at);
    }
    places.replaceAll(
        place ->
            place.id().equals(entrance)
                ? new Place(place.id(), place.name(), at, place.extensions())
                : place);
  }

  /** A full matrix, or null where positions serve. What cannot be reached either way goes. */
  private @Nullable Distances distances(@Nullable Distances measured) {
    if (measured == null && !positionsKnown()) {
      return uniform();
    }
    Map<String, Position> positions = positions();
    Set<String> listed = measured == null ? Set.of() : new HashSet<>(measured.ids());
    boolean estimable = measured == null || listed.stream().anyMatch(positions::containsKey);
    if (measured != null && isStandIn(measured)) {
      return identities().size() == listed.size() ? measured : uniform(measured.metres(0, 1));
    }
    for (Identity spot : identities()) {
      boolean lost =
          !listed.contains(spot.id()) && !(estimable && positions.containsKey(spot.id()));
      if (lost && added.contains(spot.id()) && !spot.id().equals(entrance)) {
        places.removeIf(place -> place.id().equals(spot.id()));
        rides.removeIf(ride -> ride.id().equals(spot.id()));
        findings.warnings.add(
            "left out for lack of a position (give one, or a distance matrix)", spot.label());
      } else if (!listed.contains(spot.id()) && (measured != null || lost)) {
        findings.warnings.add(
            "no measured distances, so they are estimated (give a position, or a full distance"
                + " matrix)",
            spot.label());
      }
    }
    List<String> all = identities().stream().map(Identity::id).toList();
    if (measured == null && positions.keySet().containsAll(all)) {
      return null;
    }
    return Matrices.complete(all, measured, positions, park.walking().detourFactor());
  }

  private Distances uniform() {
    double metres = options.number(ImportOption.DISTANCE, 0, 100_000).orElse(UNIFORM_METRES);
    if (!options.has(ImportOption.DISTANCE)) {
      findings.warnings.add(
          "no positions; assumed that every walk is "
              + Numbers.text(metres)
              + " m (set --distance, or add positions with --into)");
    }
    return uniform(metres);
  }

  private Distances uniform(double metres) {
    Distances standIn =
        Matrices.of(identities().stream().map(Identity::id).toList(), (from, to) -> metres);
    provenance.note(Provenance.PARK, "distances", Matrices.spell(standIn), Origin.DEFAULT);
    return standIn;
  }

  /** The places, then the rides. */
  private List<Identity> identities() {
    return Stream.concat(places.stream().map(Identity::of), rides.stream().map(Identity::of))
        .toList();
  }

  private List<Position> ridePositions() {
    return rides.stream().flatMap(ride -> Stream.ofNullable(ride.position())).toList();
  }

  private Map<String, Position> positions() {
    Map<String, Position> positions = new HashMap<>();
    places.forEach(place -> positions.compute(place.id(), (id, none) -> place.position()));
    rides.forEach(ride -> positions.compute(ride.id(), (id, none) -> ride.position()));
    return positions;
  }

  private String spellEntrance() {
    Position at = positions().get(entrance);
    return entrance + " " + (at == null ? "" : RideField.POSITION.spelling().apply(at));
  }
}
