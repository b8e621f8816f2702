package io.parkplan.io.importer.facts;

import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.lookup.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Pairs the rides of a source with those of a park: by id, then by name, then by a like name. */
public final class NameMatcher {
  private static final Set<String> FILLERS =
      Set.of("the", "a", "and", "meet", "see", "le", "la", "les");
  private static final Pattern SPONSOR =
      Pattern.compile("(?i)\\b(presented|hosted|sponsored) by\\b.*");

  /** From the surest evidence to the weakest. */
  public enum Tier {
    CHOSEN,
    EXTERNAL_ID,
    ID,
    NAME,
    LIKE_NAME,
    PART_OF_NAME
  }

  /** The indexes of the targets that a source ride fits best; one, unless it is ambiguous. */
  public record Match(Tier tier, List<Integer> targets) {}

  private final List<Identity> targets;
  private final Map<String, String> chosen = new HashMap<>();
  private final Map<String, Set<Integer>> index = new HashMap<>();
  private final List<String> phrases;

  public NameMatcher(List<Identity> targets, ImportOptions options) {
    this.targets = targets;
    options.pairs(ImportOption.MATCH).forEach((name, id) -> chosen.put(Names.key(name), id));
    phrases = targets.stream().map(target -> phrase(target.label())).toList();
    for (int i = 0; i < targets.size(); i++) {
      Identity target = targets.get(i);
      List<String> keys = new ArrayList<>(List.of("id " + target.id()));
      externalKeys(target).forEach(keys::add);
      Stream.concat(
              target.spellings(), target.externalIds().values().stream().filter(Identity::isWordy))
          .forEach(name -> keys.addAll(List.of("name " + Names.key(name), "like " + phrase(name))));
      for (String key : keys) {
        index.computeIfAbsent(key, unused -> new TreeSet<>()).add(i);
      }
    }
    index.keySet().removeIf(key -> key.strip().indexOf(' ') < 0);
  }

  /** The best fit of one ride, whatever the others fit. */
  public Optional<Match> find(Identity ride) {
    return lookUp(Tier.CHOSEN, chosenKeys(ride))
        .or(() -> lookUp(Tier.EXTERNAL_ID, externalKeys(ride)))
        .or(() -> lookUp(Tier.ID, Stream.of("id " + ride.id())))
        .or(() -> lookUp(Tier.NAME, ride.spellings().map(name -> "name " + Names.key(name))))
        .or(() -> lookUp(Tier.LIKE_NAME, ride.spellings().map(name -> "like " + phrase(name))))
        .or(() -> containing(ride.label()));
  }

  /**
   * Gives each target to the one ride that fits it best, and warns of like names and of ties.
   *
   * @return the target's index by the ride's index
   */
  public Map<Integer, Integer> pair(List<Identity> rides, ImportWarnings warnings) {
    List<Optional<Match>> matches = rides.stream().map(this::find).toList();
    Map<Integer, Integer> pairs = new TreeMap<>();
    Set<Integer> settled = new HashSet<>();
    for (Tier tier : Tier.values()) {
      Map<Integer, List<Integer>> claims = new TreeMap<>();
      for (int i = 0; i < rides.size(); i++) {
        List<Integer> fits =
            matches
                .get(i)
                .filter(match -> match.tier() == tier)
                .map(Match::targets)
                .orElse(List.of());
        if (fits.size() == 1 && !settled.contains(fits.get(0))) {
          claims.computeIfAbsent(fits.get(0), target -> new ArrayList<>()).add(i);
        } else if (fits.size() > 1 && tier != Tier.PART_OF_NAME) {
          warnOfTie(rides.get(i).label(), warnings);
        }
      }
      claims.forEach(
          (target, claimants) -> {
            settled.add(target);
            String name = rides.get(claimants.get(0)).label();
            if (claimants.size() > 1) {
              warnOfTie(name, warnings);
              return;
            }
            pairs.put(claimants.get(0), target);
            if (tier.compareTo(Tier.NAME) > 0) {
              warnings.add(
                  "matched by a like name (correct with --match NAME=ID)",
                  name + " = " + targets.get(target).id());
            }
          });
    }
    return pairs;
  }

  private static void warnOfTie(String name, ImportWarnings warnings) {
    warnings.add("more than one ride goes by this name (choose with --match NAME=ID)", name);
  }

  private Stream<String> chosenKeys(Identity ride) {
    return Stream.concat(Stream.of(ride.id()), ride.names().stream())
        .flatMap(name -> Stream.ofNullable(chosen.get(Names.key(name))))
        .map(id -> "id " + id);
  }

  private static Stream<String> externalKeys(Identity ride) {
    return ride.externalIds().entrySet().stream()
        .map(
            id ->
                "external "
                    + (Identity.isWordy(id.getValue()) ? "" : Names.key(id.getKey()))
                    + ":"
                    + id.getValue());
  }

  private Optional<Match> lookUp(Tier tier, Stream<String> keys) {
    return keys.flatMap(key -> Stream.ofNullable(index.get(key)))
        .findFirst()
        .map(found -> new Match(tier, List.copyOf(found)));
  }

  /** The targets whose name holds this one or is held by it, as with a subtitle left off. */
  private Optional<Match> containing(String name) {
    String phrase = phrase(name);
    List<Integer> found =
        IntStream.range(0, phrases.size())
            .filter(i -> holds(phrases.get(i), phrase) || holds(phrase, phrases.get(i)))
            .boxed()
            .toList();
    return found.isEmpty() ? Optional.empty() : Optional.of(new Match(Tier.PART_OF_NAME, found));
  }

  private static boolean holds(String whole, String part) {
    return whole.contains(part)
        && part.contains(" ")
        && (" " + whole + " ").contains(" " + part + " ");
  }

  private static String phrase(String name) {
    return Names.words(SPONSOR.matcher(name).replaceFirst("")).stream()
        .filter(word -> !FILLERS.contains(word))
        .collect(Collectors.joining(" "));
  }
}
