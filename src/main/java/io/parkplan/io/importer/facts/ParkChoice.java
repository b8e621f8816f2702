package io.parkplan.io.importer.facts;

import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.lookup.Names;
import io.parkplan.model.Park;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Narrows a file that holds several parks down to one. */
public final class ParkChoice {
  private static final Pattern CODE = Pattern.compile("([A-Za-z]{2,4})\\d+");

  private ParkChoice() {}

  /** Drops the rides of other parks from the findings. */
  public static void narrow(ParkFacts findings, @Nullable Park into, ImportOptions options) {
    boolean named = findings.rides.stream().anyMatch(ride -> !ride.park.isEmpty());
    Map<String, List<RideFacts>> parks =
        findings.rides.stream()
            .collect(
                Collectors.groupingBy(
                    ride -> named ? ride.park : codePrefix(ride),
                    LinkedHashMap::new,
                    Collectors.toList()));
    String choice =
        options.text(ImportOption.PARK).map(name -> asked(name, parks.keySet())).orElse(null);
    boolean areLands = !named && followLands(parks);
    if (choice == null
        && !areLands
        && parks.size() > 1
        && (named || (into != null && !parks.containsKey("")))) {
      choice = likeliest(parks, into, named, options).orElse(null);
      if (choice != null) {
        findings.warnings.add(
            "the input holds several parks; took " + choice + " (set --park) from",
            ImportWarnings.list(parks.keySet()));
      }
    }
    if (choice == null && !areLands && into == null && parks.size() > 1 && !parks.containsKey("")) {
      findings.warnings.add(
          "if these codes stand for several parks, choose one with --park",
          ImportWarnings.list(parks.keySet()));
    }
    if (choice != null) {
      findings.rides.retainAll(new HashSet<>(parks.getOrDefault(choice, List.of())));
    }
    if (named && findings.name == null) {
      findings.name =
          findings.rides.stream()
              .map(ride -> ride.park)
              .filter(park -> !park.isEmpty())
              .findFirst()
              .orElse(null);
    }
  }

  /** Whether each code's rides stand in one land. */
  private static boolean followLands(Map<String, List<RideFacts>> byCode) {
    return byCode.values().stream()
        .allMatch(
            rides ->
                rides.stream()
                    .allMatch(ride -> !ride.land.isEmpty() && ride.land.equals(rides.get(0).land)));
  }

  private static String codePrefix(RideFacts ride) {
    Matcher code = CODE.matcher(ride.identity.id());
    return code.matches() ? code.group(1) : "";
  }

  /** The one of the parks that the user named. */
  public static String asked(String name, Set<String> parks) {
    List<String> partly =
        parks.stream().filter(park -> Names.key(park).contains(Names.key(name))).toList();
    return parks.stream()
        .filter(park -> Names.key(park).equals(Names.key(name)))
        .findFirst()
        .or(() -> partly.size() == 1 ? Optional.of(partly.get(0)) : Optional.empty())
        .orElseThrow(
            () ->
                ImportOption.PARK.error(
                    "the input has no park \""
                        + name
                        + "\"; "
                        + (parks.equals(Set.of(""))
                            ? "it names none, so leave the option out"
                            : "choose from " + ImportWarnings.list(parks))));
  }

  /**
   * The park with the most rides, or the most that match. Codes such as MK01 may stand for lands as
   * well, so they count as parks only if two of them claim the same attraction.
   */
  private static Optional<String> likeliest(
      Map<String, List<RideFacts>> parks,
      @Nullable Park into,
      boolean named,
      ImportOptions options) {
    if (into == null) {
      return parks.keySet().stream()
          .max(Comparator.comparingInt(park -> parks.getOrDefault(park, List.of()).size()));
    }
    NameMatcher matcher =
        new NameMatcher(into.attractions().stream().map(Identity::of).toList(), options);
    Map<String, Collection<Integer>> matched = new LinkedHashMap<>();
    parks.forEach(
        (park, rides) ->
            matched.put(
                park,
                matcher
                    .pair(rides.stream().map(ride -> ride.identity).toList(), new ImportWarnings())
                    .values()));
    List<Integer> claims = matched.values().stream().flatMap(Collection::stream).toList();
    if (!named && new HashSet<>(claims).size() == claims.size()) {
      return Optional.empty();
    }
    return matched.entrySet().stream()
        .max(Comparator.comparingInt(park -> park.getValue().size()))
        .map(Map.Entry::getKey);
  }
}
