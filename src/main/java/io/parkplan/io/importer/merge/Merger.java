package io.parkplan.io.importer.merge;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.Ids;
import io.parkplan.io.importer.facts.NameMatcher;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.Positions;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.Attraction;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns findings into a new problem, or merges them into an existing one. */
public final class Merger {
  private final ParkFacts findings;
  private final ImportOptions options;
  private final @Nullable Problem into;
  private final Provenance provenance;
  private final Ids ids;
  private final Set<String> added = new HashSet<>();

  public Merger(ParkFacts findings, @Nullable Problem into, ImportOptions options) {
    this.findings = findings;
    this.options = options;
    this.into = into;
    provenance = new Provenance(into);
    ids = new Ids(into);
  }

  public Problem merge(String source) {
    if (into == null && findings.rides.isEmpty()) {
      throw new InvalidInputException(
          source, "lists no attractions; add a file that does, or update a park with --into");
    }
    ParkSettings settings = new ParkSettings(findings, options, provenance);
    Park park =
        into == null
            ? settings.create(Source.stem(Objects.requireNonNullElse(findings.mainSource, source)))
            : settings.update(into.park());
    dropStrayPositions(park);
    park = park.toBuilder().attractions(attractions(park, source)).build();
    park = new ParkLayout(park, added, findings, options, provenance, ids).settle();
    Problem base = into == null ? Problem.of(park) : into;
    return new Problem(
        park, base.party(), base.objective(), provenance.toExtensions(park), base.observed());
  }

  private void dropStrayPositions(Park park) {
    List<Position> usual =
        park.attractions().stream().flatMap(ride -> Stream.ofNullable(ride.position())).toList();
    if (usual.isEmpty()) {
      usual =
          findings.rides.stream().flatMap(ride -> ride.get(RideField.POSITION).stream()).toList();
    }
    if (usual.isEmpty()) {
      return;
    }
    Function<Position, Optional<String>> test = Positions.strayTest(usual);
    BiPredicate<String, Position> reported =
        (name, at) -> {
          Optional<String> reason = test.apply(at);
          reason.ifPresent(
              why ->
                  findings.warnings.add(
                      "ignored a position that cannot be right (correct it in the source)",
                      name + " (" + why + ")"));
          return reason.isPresent();
        };
    for (RideFacts ride : findings.rides) {
      ride.get(RideField.POSITION)
          .filter(at -> reported.test(ride.label(), at))
          .ifPresent(at -> ride.remove(RideField.POSITION));
    }
    Predicate<Place> stray =
        place -> place.position() != null && reported.test(place.name(), place.position());
    findings.places.removeIf(stray);
    if (findings.entrance != null && stray.test(findings.entrance)) {
      findings.entrance = null;
    }
  }

  private List<Attraction> attractions(Park park, String source) {
    List<Attraction> rides = new ArrayList<>(park.attractions());
    Map<Integer, Integer> pairs = pairs(park, source);
    RideUpdater updater =
        new RideUpdater(findings, options, provenance, new Window(park.opens(), park.closes()));
    for (int i = 0; i < findings.rides.size(); i++) {
      RideFacts facts = findings.rides.get(i);
      Integer target = pairs.get(i);
      if (target != null) {
        rides.set(target, updater.update(rides.get(target), facts));
      } else if (into == null || options.isOn(ImportOption.ADD_NEW)) {
        String id = ids.claim(facts.identity);
        added.add(id);
        rides.add(updater.create(id, facts));
      } else {
        findings.warnings.add(
            "not in the park, so not used (pair with --match NAME=ID, or add with --add-new)",
            facts.label());
      }
    }
    rides.replaceAll(updater::withinOpenings);
    Set<Integer> matched = new HashSet<>(pairs.values());
    for (int i = 0; i < park.attractions().size() && !findings.rides.isEmpty(); i++) {
      if (!matched.contains(i)) {
        findings.warnings.add("not in the source, so unchanged", rides.get(i).name());
      }
    }
    return rides;
  }

  private Map<Integer, Integer> pairs(Park park, String source) {
    if (into == null) {
      return Map.of();
    }
    options
        .pairs(ImportOption.MATCH)
        .values()
        .forEach(
            id -> {
              if (park.attraction(id).isEmpty()
                  && park.places().stream().noneMatch(place -> place.id().equals(id))) {
                throw ImportOption.MATCH.error(
                    "the park has no \"" + id + "\"; put one of its ids after the =");
              }
            });
    Map<Integer, Integer> pairs =
        new NameMatcher(park.attractions().stream().map(Identity::of).toList(), options)
            .pair(findings.identities(), findings.warnings);
    if (pairs.isEmpty() && !findings.rides.isEmpty() && !options.isOn(ImportOption.ADD_NEW)) {
      findings.warnings.add(
          "no ride of "
              + source
              + " matches one of "
              + park.name()
              + "; check that it is the same park");
    }
    return pairs;
  }
}
