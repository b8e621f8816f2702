package io.parkplan.io.importer;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.NameMatcher;
import io.parkplan.io.importer.facts.ParkChoice;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.SideLines;
import io.parkplan.io.importer.history.LogLayout;
import io.parkplan.io.importer.history.WaitLogs;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.importer.table.Table;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Problem;
import io.parkplan.model.check.Limits;
import io.parkplan.waits.Posting;
import io.parkplan.waits.WaitForecast;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The postings of a park's attractions, held whole, for those who need single days and not curves.
 *
 * @param postings by attraction id, day by day
 * @param warnings what was assumed or not matched
 */
@Internal
public record WaitHistory(Map<String, List<Posting>> postings, List<String> warnings) {
  /** Keeps one ride's postings of the newest days before a date. */
  private record Gathered(
      NavigableMap<LocalDate, List<Posting>> days, LocalDate before, int mostDays)
      implements Consumer<Posting> {
    @Override
    public void accept(Posting posting) {
      if (posting.day().isBefore(before)) {
        days.computeIfAbsent(posting.day(), day -> new ArrayList<>()).add(posting);
        if (days.size() > mostDays) {
          days.pollFirstEntry();
        }
      }
    }
  }

  /** Whether a file is a log with dates, and not some other table. */
  public static boolean isDatedLog(Source source, ImportOptions options) {
    try {
      List<Table> tables = Table.allIn(source, options, new ImportWarnings());
      return !tables.isEmpty() && LogLayout.of(tables.get(0), options).hasDates();
    } catch (InvalidInputException notALog) {
      return false;
    }
  }

  /** Reads logs as {@code import history} does, and pairs their rides with the park's. */
  public static WaitHistory read(List<Source> sources, Park park, ImportOptions options) {
    return read(sources, park, options, LocalDate.MAX, Integer.MAX_VALUE);
  }

  /**
   * The same, but it keeps only so many days before a date, so that years of logs take little
   * memory.
   */
  public static WaitHistory read(
      List<Source> sources, Park park, ImportOptions options, LocalDate before, int mostDays) {
    ParkFacts findings = new ParkFacts(ImportFormat.HISTORY);
    Map<RideFacts, List<Posting>> logged = new HashMap<>();
    new WaitLogs<>(park, findings, options, () -> new Gathered(new TreeMap<>(), before, mostDays))
        .read(sources)
        .forEach(
            log ->
                logged.put(
                    log.ride(),
                    log.postings().days().values().stream().flatMap(List::stream).toList()));
    ParkChoice.narrow(findings, park, options);
    SideLines.drop(findings, park, options);
    Map<Integer, Integer> pairs =
        new NameMatcher(park.attractions().stream().map(Identity::of).toList(), options)
            .pair(findings.identities(), findings.warnings);
    Map<String, List<Posting>> postings = new LinkedHashMap<>();
    for (int i = 0; i < findings.rides.size(); i++) {
      RideFacts ride = findings.rides.get(i);
      Integer target = pairs.get(i);
      if (target == null) {
        findings.warnings.add(
            "not in the park, so not used (pair with --match NAME=ID)", ride.label());
      } else {
        postings.put(park.attractions().get(target).id(), logged.getOrDefault(ride, List.of()));
      }
    }
    return new WaitHistory(postings, findings.warnings.lines());
  }

  /**
   * Reads the logs' days before a date, and forecasts that day. The warnings include the logs' own.
   */
  public static Imported forecast(
      List<Source> logs, Problem problem, LocalDate date, ImportOptions options) {
    for (Source log : logs) {
      List<Table> tables = Table.allIn(log, options, new ImportWarnings());
      if (tables.size() == 1 && !LogLayout.of(tables.get(0), options).hasDates()) {
        throw new InvalidInputException(
            log.name(),
            "has no dates, so its days cannot be told apart; add a date column, or use import history");
      }
    }
    WaitHistory history = read(logs, problem.park(), options, date, 2 * Limits.HISTORY_DAYS);
    WaitForecast forecast = history.forecast(problem, date, options);
    return new Imported(
        forecast.problem(),
        Stream.concat(history.warnings.stream(), forecast.warnings().stream()).toList());
  }

  /** The forecast for a day, with the options' step and percentile. */
  public WaitForecast forecast(Problem problem, LocalDate date, ImportOptions options) {
    return WaitForecast.of(
        problem,
        postings,
        date,
        (int)
            Math.round(
                options
                    .number(ImportOption.STEP, 5, 240)
                    .orElse((double) WaitForecast.STEP_MINUTES)),
        options.number(ImportOption.PERCENTILE, 0, 100).orElse(null));
  }
}
