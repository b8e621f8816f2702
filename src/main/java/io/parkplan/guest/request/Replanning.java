package io.parkplan.guest.request;

import io.parkplan.guest.Remainder;
import io.parkplan.lookup.Lookup;
import io.parkplan.model.Break;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.signs.Observation;
import io.parkplan.model.signs.Sign;
import java.time.LocalTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Applies a saved plan, and the options for a day that is under way. */
final class Replanning {
  private final GivenOptions given;
  private final @Nullable Plan saved;

  Replanning(GivenOptions given, @Nullable Plan saved) {
    this.given = given;
    this.saved = saved;
  }

  /** The problem with the saved plan's party, if there is one. */
  Problem resume(Problem problem, List<String> warnings) {
    if (saved == null) {
      return problem;
    }
    Park park = problem.park();
    if (!saved.park().equals(park.name())) {
      String mismatch = "the plan was made for " + saved.park() + ", and this is " + park.name();
      if (saved.stops().stream()
          .anyMatch(
              stop ->
                  stop.kind() != PlannedStop.Kind.BREAK && park.attraction(stop.id()).isEmpty())) {
        throw new InvalidInputException(
            given.savedPlanName(), mismatch + "; give the park that it was made for");
      }
      warnings.add(mismatch);
    }
    return problem.withParty(saved.party());
  }

  List<String> reopened(Lookup lookup) {
    if (saved == null && given.has(DayOption.REOPENED)) {
      throw given.error(
          DayOption.REOPENED, "needs a saved plan; add " + given.savedPlanName() + " PLAN");
    }
    return given.attractions(DayOption.REOPENED, lookup);
  }

  /**
   * The saved plan's signs, unless the party now comes on another day or the park lacks the ride.
   */
  List<Observation> signs(Problem problem) {
    if (saved == null
        || saved.conditions() == null
        || (saved.party().date() != null && !saved.party().date().equals(problem.party().date()))) {
      return List.of();
    }
    return saved.conditions().observed().stream()
        .map(
            entry -> {
              Map<String, Sign> waits = new LinkedHashMap<>(entry.waits());
              waits.keySet().removeIf(id -> problem.park().attraction(id).isEmpty());
              return new Observation(entry.at(), waits, entry.extensions());
            })
        .toList();
  }

  /** What is left of the problem. The time of arriving stands in for the time now. */
  Problem remainder(Problem problem, List<String> warnings) {
    LocalTime time =
        given
            .read(DayOption.NOW, Notations::time)
            .or(() -> given.read(DayOption.ARRIVE, Notations::time))
            .orElse(null);
    String done = given.text(DayOption.DONE).orElse(null);
    Problem rest = problem;
    if (saved != null && (done == null || isCount(done))) {
      rest =
          Remainder.of(
              problem, problem.party(), saved, done == null ? null : Integer.valueOf(done), time);
    } else if (done != null || given.has(DayOption.NOW)) {
      List<Stop> stops = done == null ? List.of() : stops(done, problem);
      if (time == null) {
        throw given.error(
            DayOption.DONE,
            "needs the time too; add " + given.name(DayOption.NOW) + ", such as 13:10");
      }
      rest = Remainder.after(problem, stops, time);
    }
    Optional<String> spot = given.read(DayOption.START_AT, Lookup.of(problem)::spot);
    if (spot.isPresent()) {
      rest = rest.withParty(rest.party().toBuilder().startAt(spot.get()).build());
      rest =
          saved == null && !given.has(DayOption.NOW)
              ? rest
              : Remainder.after(rest, List.of(), rest.arrive());
    }
    for (Break pause : rest.party().breaks()) {
      if (!problem.party().breaks().contains(pause)) {
        warnings.add(
            "the party is late for "
                + pause.name()
                + ", which may now start until "
                + ParkTime.of(pause.to()).toShortString());
      }
    }
    return rest;
  }

  private List<Stop> stops(String done, Problem problem) {
    if (isCount(done) && problem.park().attraction(done).isEmpty()) {
      throw given.error(
          DayOption.DONE,
          "%s counts a saved plan's stops; add %s PLAN, or name the stops"
              .formatted(done, given.savedPlanName()));
    }
    return Lookup.of(problem).route(done, given.name(DayOption.DONE));
  }

  private static boolean isCount(String text) {
    return text.matches("-?\\d{1,9}");
  }
}
