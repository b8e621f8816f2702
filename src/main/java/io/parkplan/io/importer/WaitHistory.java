package io.parkplan.io.importer;

import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.NameMatcher;
import io.parkplan.io.importer.facts.ParkChoice;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.history.CurveFit;
import io.parkplan.io.importer.history.LogLayout;
import io.parkplan.io.importer.history.Posting;
import io.parkplan.io.importer.history.WaitLogs;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.importer.merge.Merger;
import io.parkplan.io.importer.table.Table;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The postings of a park's attractions, held whole, for those who need single days and not curves.
 *
 * @param postings by attraction id, in the order of the logs
 * @param warnings what was assumed or not matched
 */
@Internal
public record WaitHistory(Map<String, List<Posting>> postings, List<String> warnings) {
  private record Gathered(List<Posting> all) implements Consumer<Posting> {
    @Override
    public void accept(Posting posting) {
      all.add(posting);
    }
  }

  /** Whether a file is a log with dates, and not some other table. */
  public static boolean isDatedLog(Source source, ImportOptions options) {
    try {
      List<Table> tables = Table.allIn(source);
      return !tables.isEmpty() && LogLayout.of(tables.get(0), options).hasDates();
    } catch (InvalidInputException notALog) {
      return false;
    }
  }

  /** Reads logs as {@code import history} does, and pairs their rides with the park's. */
  public static WaitHistory read(List<Source> sources, Park park, ImportOptions options) {
    ParkFacts findings = new ParkFacts(ImportFormat.HISTORY);
    Map<RideFacts, List<Posting>> logged = new HashMap<>();
    new WaitLogs<>(park, findings, options, () -> new Gathered(new ArrayList<>()))
        .read(sources)
        .forEach(log -> logged.put(log.ride(), log.postings().all()));
    ParkChoice.narrow(findings, park, options);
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

  /** The problem with the curves and hours that {@code import history} finds on those days. */
  public Problem fit(Problem problem, Predicate<LocalDate> days, ImportOptions options) {
    ParkFacts findings = new ParkFacts(ImportFormat.HISTORY);
    Supplier<CurveFit> fits = CurveFit.factory(options);
    postings.forEach(
        (id, all) -> {
          CurveFit fit = fits.get();
          all.stream().filter(posting -> days.test(posting.day())).forEach(fit);
          RideFacts ride = new RideFacts(Identity.labelled(id));
          fit.profile().applyTo(ride);
          findings.add(ride);
        });
    return new Merger(findings, problem, ImportOptions.NONE).merge("the log");
  }
}
