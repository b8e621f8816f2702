package io.parkplan.io.importer.history;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.Zones;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Reading;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.importer.table.Header;
import io.parkplan.io.importer.table.Table;
import io.parkplan.lookup.Names;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.waits.Posting;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Streams logs of posted waits into one receiver for each ride, in the park's own time.
 *
 * @param <R> what gathers a ride's postings
 */
public final class WaitLogs<R extends Consumer<Posting>> {
  /** A ride of the logs, with what was gathered about it. */
  public record Logged<R>(RideFacts ride, R postings) {}

  private final @Nullable Park into;
  private final ParkFacts findings;
  private final ImportOptions options;
  private final Supplier<R> receivers;
  private final Map<List<String>, Logged<R>> rides = new LinkedHashMap<>();
  private final Map<String, String> keysByName = new HashMap<>();
  private @Nullable ZoneId parkZone;

  public WaitLogs(
      @Nullable Park into, ParkFacts findings, ImportOptions options, Supplier<R> receivers) {
    this.into = into;
    this.findings = findings;
    this.options = options;
    this.receivers = receivers;
    parkZone = Zones.stated(into, options).orElse(null);
  }

  /** Reads the logs, and adds their rides to the findings. */
  public List<Logged<R>> read(List<Source> sources) {
    Map<Table, LogLayout> logs = new LinkedHashMap<>();
    sources.forEach(source -> addLogs(source, logs));
    Header.checkChosen(logs.values().stream().map(layout -> layout.header).toList(), options);
    long postings = 0;
    List<String> spans = new ArrayList<>();
    for (Map.Entry<Table, LogLayout> log : logs.entrySet()) {
      Table table = log.getKey();
      LogLayout layout = log.getValue();
      LogSurvey survey = new LogSurvey(table, layout);
      LogScanner scanner =
          new LogScanner(
              table, layout, survey, clock(table, layout, survey), options, this::receiver);
      postings += scanner.scan(findings.warnings);
      spans.add(scanner.span());
      findings.readings.add(
          new Reading(
              table.name(),
              "a log of waits",
              layout.report(table, findings.warnings),
              scanner.samples()));
      layout.header.credit().ifPresent(findings.credits::add);
    }
    if (postings == 0) {
      throw new InvalidInputException(
          sources.get(0).name(),
          DayFilter.of(options).keepsAll()
              ? "has no readable wait; name the column of waits with --column wait=HEADER"
              : "no wait is left after --from, --to and --weekdays; the log covers "
                  + ImportWarnings.list(spans));
    }
    return List.copyOf(rides.values());
  }

  /** A workbook may have sheets of notes beside its logs. */
  private void addLogs(Source source, Map<Table, LogLayout> logs) {
    List<Table> tables = Table.allIn(source, options, findings.warnings);
    List<InputError> errors = new ArrayList<>();
    for (Table table : tables) {
      try {
        logs.put(table, LogLayout.of(table, options));
      } catch (InvalidInputException e) {
        errors.addAll(e.errors());
        findings.warnings.add("skipped sheets that hold no log", table.name());
      }
    }
    if (!errors.isEmpty() && tables.stream().noneMatch(logs::containsKey)) {
      throw new InvalidInputException(errors);
    }
  }

  private R receiver(String park, Identity identity) {
    String name = Names.key(identity.label());
    // A ride whose id is missing from some rows is still one ride.
    String own =
        identity.id().isEmpty() ? keysByName.getOrDefault(name, name) : Names.key(identity.id());
    String key = name.equals(keysByName.get(name)) ? name : own;
    keysByName.putIfAbsent(name, key);
    return rides
        .computeIfAbsent(
            List.of(Names.key(park), key),
            unused -> {
              RideFacts ride = new RideFacts(identity);
              ride.park = park;
              findings.add(ride);
              return new Logged<>(ride, receivers.get());
            })
        .postings();
  }

  private LogScanner.Clock clock(Table table, LogLayout layout, LogSurvey survey) {
    boolean filtered = !DayFilter.of(options).keepsAll();
    if (filtered && !layout.hasDates()) {
      throw new InvalidInputException(
          table.name(), "has no dates; leave out --from, --to and --weekdays");
    }
    Optional<Boolean> dayFirst =
        options.choice(ImportOption.DATE_ORDER, "mdy", "dmy").map("dmy"::equals);
    if (dayFirst.isEmpty() && survey.isDateOrderOpen()) {
      if (filtered) {
        throw new InvalidInputException(
            table.name(),
            "its dates could have the day or the month first; set --date-order dmy or mdy");
      }
      findings.warnings.add(
          "the dates could have the day or the month first; assumed the month (set --date-order)");
    }
    ZoneId logZone =
        options.zone(ImportOption.LOG_ZONE).orElse(layout.saysUtc() ? ZoneOffset.UTC : null);
    Optional<ZoneId> mentioned = Zones.mentionedIn(survey.park() + " " + Source.stem(table.name()));
    if (parkZone == null
        && (survey.inUtc()
            || logZone != null
            || (survey.statesOffsets() && mentioned.isPresent()))) {
      parkZone =
          Zones.assume(
              Optional.ofNullable(into)
                  .flatMap(Zones::guessed)
                  .or(() -> mentioned)
                  .orElseGet(
                      () ->
                          logZone == null || logZone.normalized().equals(ZoneOffset.UTC)
                              ? survey.likeliestOffset()
                              : logZone),
              findings.warnings);
    } else if (logZone == null && !survey.statesOffsets()) {
      findings.warnings.add(
          "the log states no time zone; read its times as the park's own (set --log-zone if they"
              + " are not)");
    }
    return new LogScanner.Clock(dayFirst.orElse(survey.isDayFirst()), parkZone, logZone);
  }
}
