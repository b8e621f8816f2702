package io.parkplan.cli.plan;

import io.parkplan.guest.ParkChanges;
import io.parkplan.guest.Preset;
import io.parkplan.io.BundledParks;
import io.parkplan.io.ProblemFiles;
import io.parkplan.lookup.Lookup;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** All that says which day is meant: the problem, the party, today's changes and what is done. */
final class DayOptions {
  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = "A problem file, or a bundled park; 'parkplan list' shows them.")
  private String source = "";

  @Option(names = "--party", paramLabel = "FILE", description = "Replaces the problem's party.")
  private @Nullable Path partyFile;

  @Option(
      names = "--preset",
      paramLabel = "NAME",
      description = "first-visit, thrill-seeker or small-children.")
  private @Nullable String preset;

  @Mixin private PartyOptions party = new PartyOptions();

  @Option(
      names = "--crowd",
      paramLabel = "LEVEL",
      description = "Scales the queues: a factor such as 1.3, or quiet, normal, busy or packed.")
  private @Nullable String crowd;

  @Option(names = "--closed", paramLabel = "NAMES", description = "Attractions that have shut.")
  private List<String> closed = new ArrayList<>();

  @Mixin private ReplanOptions replan = new ReplanOptions();

  /** A problem, with how it differs from its file and any doubts about the options. */
  record Loaded(Problem problem, Plan.Conditions conditions, List<String> warnings) {
    /** The plan, with what it takes to plan again from it. */
    Plan annotate(Plan plan) {
      return plan.withConditions(conditions).withWarnings(warnings);
    }
  }

  Loaded load() {
    Problem problem = BundledParks.loadFileOrName(source);
    List<String> warnings = new ArrayList<>();
    Plan saved = replan.savedPlan();
    if (saved != null) {
      if (partyFile != null) {
        throw new InvalidInputException(
            "--party", "cannot go with --from, as a saved plan holds its party; leave one out");
      }
      problem = replan.resume(problem, saved, warnings);
    } else if (partyFile != null) {
      problem = ProblemFiles.withParty(problem, partyFile);
    }
    Plan.Conditions conditions = conditions(problem, saved == null ? null : saved.conditions());
    problem = party.apply(ParkChanges.apply(problem, conditions));
    if (preset != null) {
      // The preset sees the options, and they still have the last word.
      problem = party.apply(Preset.named(preset).apply(problem));
    }
    return new Loaded(replan.remainder(problem, saved, party.arrive()), conditions, warnings);
  }

  private Plan.Conditions conditions(Problem problem, Plan.@Nullable Conditions saved) {
    Plan.Conditions before =
        saved == null ? new Plan.Conditions(problem.objective(), 1, List.of()) : saved;
    Set<String> shut = new LinkedHashSet<>(before.closed());
    shut.addAll(Lookup.of(problem).attractions(String.join(",", closed), "--closed"));
    shut.removeAll(replan.reopened(problem));
    return new Plan.Conditions(
        before.objective(),
        crowd == null ? before.crowd() : OptionValues.crowd(crowd),
        List.copyOf(shut));
  }
}
