package io.parkplan.io.importer.facts;

import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.lookup.Names;
import io.parkplan.model.Extensions;
import io.parkplan.model.Park;
import io.parkplan.model.Pass;
import io.parkplan.model.Wait;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The second lines of rides, which tables, logs and feeds list as if they were rides. A
 * single-rider line joins its ride, and an express line gives its pass's wait. Any other is left
 * out.
 */
public final class SideLines {
  private enum LineKind {
    SINGLE,
    VIRTUAL,
    EXPRESS
  }

  private static final String FILLER =
      "(?: (?:entrance|entry|line|queue|lane|access|wait|time)s?)*";

  /**
   * In the words of {@link Names#words}. The express words are also in rides' own names, so they
   * need a ride beside them.
   */
  private static final Map<LineKind, String> WORDS =
      new EnumMap<>(
          Map.of(
              LineKind.SINGLE, "single ?riders?|single line|einzelfahrer|シングルライダー",
              LineKind.VIRTUAL, "virtual ?(?:line|queue)|boarding groups?|return times?|スタンバイパス",
              LineKind.EXPRESS,
                  "express(?: ?pass)?|(?:fast|flash|quick|speedy|priority) ?(?:pass|lane|track|queue)|lightning lane|premier access|skip the line|priority"));

  private static final Map<LineKind, Pattern> PATTERNS =
      WORDS.entrySet().stream()
          .collect(
              Collectors.toMap(
                  Map.Entry::getKey,
                  entry ->
                      Pattern.compile(
                          entry.getKey() == LineKind.EXPRESS
                              ? "^(?:"
                                  + entry.getValue()
                                  + ")"
                                  + FILLER
                                  + "(?: for)? | (?:"
                                  + entry.getValue()
                                  + ")"
                                  + FILLER
                                  + "$"
                              : "(?<![a-z])(?:" + entry.getValue() + ")" + FILLER + "(?![a-z])")));

  /** {@code ride} is null where the line's ride is unknown. */
  private record SideLine(RideFacts facts, LineKind kind, @Nullable Identity ride) {}

  private SideLines() {}

  /** Takes the side lines out of the findings, and gives their waits to their rides. */
  public static void join(ParkFacts findings, @Nullable Park into, ImportOptions options) {
    for (SideLine line : takeOut(findings, into, options)) {
      RideFacts facts = line.facts();
      Optional<Wait> wait =
          facts
              .get(RideField.WAIT)
              .or(
                  () ->
                      Optional.ofNullable(facts.current)
                          .map(posted -> new Wait.Fixed(posted.minutes())));
      if (line.ride() == null
          || line.kind() == LineKind.VIRTUAL
          || wait.isEmpty()
          || facts.get(RideField.CLOSED).orElse(false)) {
        findings.warnings.add(
            "left out single-rider, express and virtual lines that have no wait, no ride or no place in a plan",
            facts.label());
        continue;
      }
      RideFacts ride = rideCalled(line.ride(), findings);
      if (line.kind() == LineKind.SINGLE) {
        ride.set(RideField.SINGLE_RIDER, wait.get());
      } else {
        double minutes =
            wait.get() instanceof Wait.Curve curve
                ? curve.points().stream().mapToDouble(Wait.Point::minutes).average().orElseThrow()
                : ((Wait.Fixed) wait.get()).minutes();
        Optional<Pass> known = ride.get(RideField.PASS).or(() -> facts.get(RideField.PASS));
        ride.set(
            RideField.PASS,
            new Pass(
                Numbers.round(minutes, 1),
                known.map(Pass::price).orElse(null),
                known.map(Pass::from).orElse(null),
                Extensions.NONE));
        ride.passWaitKnown = true;
      }
      findings.warnings.add(
          "left out as rides, and kept as the single-rider line or the pass of their ride",
          facts.label());
    }
  }

  /** Only takes them out, for a reader that has no use for their waits. */
  public static void drop(ParkFacts findings, Park park, ImportOptions options) {
    takeOut(findings, park, options)
        .forEach(
            line ->
                findings.warnings.add(
                    "left out single-rider, express and virtual lines", line.facts().label()));
  }

  private static RideFacts rideCalled(Identity identity, ParkFacts findings) {
    return findings.rides.stream()
        .filter(ride -> ride.identity.equals(identity))
        .findFirst()
        .orElseGet(
            () -> {
              RideFacts ride = new RideFacts(identity);
              findings.add(ride);
              return ride;
            });
  }

  /** One that {@code --match} gives to an attraction is what the user says it is. */
  private static List<SideLine> takeOut(
      ParkFacts findings, @Nullable Park into, ImportOptions options) {
    Set<String> chosen =
        options.pairs(ImportOption.MATCH).keySet().stream()
            .map(Names::key)
            .collect(Collectors.toSet());
    List<Identity> own = findings.identities();
    List<Identity> known =
        into == null ? List.of() : into.attractions().stream().map(Identity::of).toList();
    NameMatcher amongOwn = new NameMatcher(own, ImportOptions.NONE);
    NameMatcher amongKnown = new NameMatcher(known, ImportOptions.NONE);
    List<SideLine> lines = new ArrayList<>();
    for (RideFacts facts : findings.rides) {
      String words =
          String.join(" ", Names.words(facts.label().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")));
      for (LineKind kind :
          chosen.contains(Names.key(facts.label())) ? Set.<LineKind>of() : WORDS.keySet()) {
        Matcher marker = Objects.requireNonNull(PATTERNS.get(kind)).matcher(words);
        if (marker.find()) {
          Identity rest = new Identity("", List.of(marker.replaceFirst(" ")), Map.of());
          Identity ride =
              sure(amongOwn, own, rest, facts)
                  .or(() -> sure(amongKnown, known, rest, facts))
                  .orElse(null);
          if (ride != null || kind != LineKind.EXPRESS) {
            lines.add(new SideLine(facts, kind, ride));
          }
          break;
        }
      }
    }
    findings.rides.removeAll(lines.stream().map(SideLine::facts).collect(Collectors.toSet()));
    return lines;
  }

  private static Optional<Identity> sure(
      NameMatcher matcher, List<Identity> rides, Identity name, RideFacts line) {
    return matcher
        .find(name)
        .filter(
            match -> match.tier() != NameMatcher.Tier.PART_OF_NAME && match.targets().size() == 1)
        .map(match -> rides.get(match.targets().get(0)))
        .filter(ride -> !ride.equals(line.identity));
  }
}
