package io.parkplan.cli.plan;

import io.parkplan.guest.Remainder;
import io.parkplan.io.PlanFiles;
import io.parkplan.lookup.Lookup;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for a day that is under way. */
final class ReplanOptions {
  @Option(
      names = {"--from", "--replan"},
      paramLabel = "PLAN",
      description = "Go on from a saved plan, with its party, crowd level and closures.")
  private @Nullable Path from;

  @Option(
      names = "--done",
      paramLabel = "N|STOPS",
      description = "How many of the saved plan's stops are made, or the stops themselves.")
  private @Nullable String done;

  @Option(names = "--now", paramLabel = "TIME", description = "Plan the rest from this time.")
  private @Nullable LocalTime now;

  @Option(
      names = "--start-at",
      paramLabel = "NAME",
      description = "Where the party stands. Default: where its last stop ended.")
  private @Nullable String startAt;

  @Option(
      names = "--reopened",
      paramLabel = "NAMES",
      description = "Attractions that the saved plan had as --closed, and that run again.")
  private List<String> reopened = new ArrayList<>();

  @Nullable Plan savedPlan() {
    return from == null ? null : PlanFiles.read(from);
  }

  List<String> reopened(Problem problem) {
    if (from == null && !reopened.isEmpty()) {
      throw new InvalidInputException("--reopened", "needs a saved plan; add --from PLAN");
    }
    return Lookup.of(problem).attractions(String.join(",", reopened), "--reopened");
  }

  /** The problem with the saved plan's party. */
  Problem resume(Problem problem, Plan saved, List<String> warnings) {
    Park park = problem.park();
    if (!saved.park().equals(park.name())) {
      String mismatch = "the plan was made for " + saved.park() + ", and this is " + park.name();
      if (saved.stops().stream()
          .anyMatch(
              stop ->
                  stop.kind() != PlannedStop.Kind.BREAK && park.attraction(stop.id()).isEmpty())) {
        throw new InvalidInputException(
            String.valueOf(from), mismatch + "; give the park that it was made for");
      }
      warnings.add(mismatch);
    }
    return problem.withParty(saved.party());
  }

  /** What is left of the problem. {@code arrive} stands in for {@code --now}. */
  Problem remainder(Problem problem, @Nullable Plan saved, @Nullable LocalTime arrive) {
    LocalTime time = now != null ? now : arrive;
    Problem rest = problem;
    if (saved != null && (done == null || isCount(done))) {
      Integer count = done == null ? null : Integer.valueOf(done.strip());
      rest = Remainder.of(problem, problem.party(), saved, count, time);
    } else if (done != null || now != null) {
      List<Stop> stops = stopsDone(problem);
      if (time == null) {
        throw new InvalidInputException("--done", "needs the time too; add one, as in --now 13:10");
      }
      rest = Remainder.after(problem, stops, time);
    }
    if (startAt == null) {
      return rest;
    }
    String spot = Lookup.of(rest).spot(startAt, "--start-at");
    return rest.withParty(rest.party().toBuilder().startAt(spot).build());
  }

  private List<Stop> stopsDone(Problem problem) {
    if (done == null) {
      return List.of();
    }
    if (isCount(done) && problem.park().attraction(done.strip()).isEmpty()) {
      throw new InvalidInputException(
          "--done", done + " counts a saved plan's stops; add --from PLAN, or name the stops");
    }
    return Lookup.of(problem).route(done, "--done");
  }

  private static boolean isCount(String text) {
    return text.strip().matches("-?\\d{1,9}");
  }
}
