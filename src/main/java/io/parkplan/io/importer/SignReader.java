package io.parkplan.io.importer;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.format.SignsJson;
import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.NameMatcher;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.facts.SideLines;
import io.parkplan.io.importer.feed.QueueTimesReader;
import io.parkplan.io.importer.feed.ThemeParksReader;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonValue;
import io.parkplan.model.Extensions;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Problem;
import io.parkplan.model.signs.History;
import io.parkplan.model.signs.Observation;
import io.parkplan.model.signs.Sign;
import io.parkplan.waits.Posting;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Reads one day's signs from a wait log or a saved live feed, whichever a file is. */
@Internal
public final class SignReader {
  private final Problem problem;
  private final ImportOptions options;
  private final List<String> warnings;

  private SignReader(Problem problem, ImportOptions options, List<String> warnings) {
    this.problem = problem;
    this.options = options;
    this.warnings = warnings;
  }

  /**
   * The signs of the party's date, or the forecast's, or else of each file's last day. Later files
   * come later.
   */
  public static List<Observation> read(
      List<Source> sources, Problem problem, ImportOptions options, List<String> warnings) {
    SignReader reader = new SignReader(problem, options, warnings);
    return sources.stream().flatMap(source -> reader.read(source).stream()).toList();
  }

  private List<Observation> read(Source source) {
    if (!source.isJson()) {
      return onTheDay(source, log(source));
    }
    JsonNode root = Json.parse(source.bytes(), source.name());
    if (root.has("observed") || root.has("formatVersion")) {
      return JsonValue.read(
          Json.object().set("observed", root.path("observed")),
          source.name(),
          file -> {
            List<Observation> observed = SignsJson.observed(file.get("observed").required());
            return new Problem(
                    problem.park(), problem.party(), problem.objective(), Extensions.NONE, observed)
                .observed();
          });
    }
    return onTheDay(
        source,
        feed(
            source,
            root.has("lands") || root.has("rides")
                ? ImportFormat.QUEUE_TIMES
                : ImportFormat.THEMEPARKS));
  }

  private Optional<LocalDate> date() {
    return Optional.ofNullable(problem.party().date())
        .or(() -> Optional.ofNullable(problem.park().history()).map(History::date));
  }

  private Map<String, List<Posting>> log(Source source) {
    // Two days are enough to tell that the log has several.
    WaitHistory log =
        WaitHistory.read(
            List.of(source),
            problem.park(),
            options,
            date().map(day -> day.plusDays(1)).orElse(LocalDate.MAX),
            2);
    warnings.addAll(log.warnings());
    return log.postings();
  }

  private Map<String, List<Posting>> feed(Source source, ImportFormat format) {
    ParkFacts findings = new ParkFacts(format);
    if (format == ImportFormat.QUEUE_TIMES) {
      QueueTimesReader.read(List.of(source), problem.park(), findings, options);
    } else {
      ThemeParksReader.read(List.of(source), problem.park(), findings, options);
    }
    SideLines.drop(findings, problem.park(), options);
    LocalDateTime at = findings.takenAt;
    if (at == null) {
      throw new InvalidInputException(
          source.name(), "holds no live data; give the feed's live response");
    }
    ImportWarnings notes = new ImportWarnings();
    if (problem.park().timeZone() == null && findings.timeZone == null) {
      notes.add("the park has no timeZone, so the feed's time may be off; give it one");
    }
    Map<Integer, Integer> pairs =
        new NameMatcher(problem.park().attractions().stream().map(Identity::of).toList(), options)
            .pair(findings.identities(), notes);
    Map<String, List<Posting>> postings = new LinkedHashMap<>();
    for (int i = 0; i < findings.rides.size(); i++) {
      RideFacts ride = findings.rides.get(i);
      Sign sign =
          ride.current != null
              ? Sign.of(ride.current.minutes())
              : !ride.show && ride.get(RideField.CLOSED).orElse(false) ? Sign.CLOSED : null;
      Integer target = pairs.get(i);
      if (sign != null && target == null) {
        notes.addBriefly("not in the park, so not used", ride.label());
      } else if (ride.current != null && ride.current.stale()) {
        notes.addBriefly("the feed's wait is hours old, so it is stale and not used", ride.label());
      } else if (sign != null && target != null) {
        postings.put(problem.park().attractions().get(target).id(), List.of(Posting.of(at, sign)));
      }
    }
    warnings.addAll(notes.lines());
    return postings;
  }

  private List<Observation> onTheDay(Source source, Map<String, List<Posting>> postings) {
    NavigableSet<LocalDate> days =
        postings.values().stream()
            .flatMap(List::stream)
            .map(Posting::day)
            .collect(Collectors.toCollection(TreeSet::new));
    LocalDate day = date().orElse(days.isEmpty() ? null : days.last());
    if (day == null || !days.contains(day)) {
      warnings.add(
          source.name()
              + " has no signs"
              + (day == null ? "" : " of " + day)
              + " for this park, so it is not used"
              + (days.isEmpty() ? "" : "; it has those of " + days.last()));
    } else if (date().isEmpty() && days.size() > 1) {
      warnings.add(
          "took the signs of " + day + ", the last day in " + source.name() + " (set --date)");
    }
    Map<Double, Map<String, Sign>> byMinute = new TreeMap<>();
    postings.forEach(
        (id, ride) ->
            ride.stream()
                .filter(posting -> posting.day().equals(day))
                .sorted(Comparator.comparingDouble(Posting::minute))
                .forEach(
                    posting ->
                        byMinute
                            .computeIfAbsent(
                                Math.floor(posting.minute()), minute -> new LinkedHashMap<>())
                            .put(id, posting.sign())));
    return byMinute.entrySet().stream()
        .map(entry -> new Observation(new ParkTime(entry.getKey()).toLocalTime(), entry.getValue()))
        .toList();
  }
}
