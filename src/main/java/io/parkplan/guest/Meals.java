package io.parkplan.guest;

import io.parkplan.model.Break;
import io.parkplan.model.Internal;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import java.time.LocalTime;

/** The usual breaks, which presets and options add. */
@Internal
public final class Meals {
  /** A party that has only just come, or is about to go, eats outside the park. */
  private static final double MARGIN_MINUTES = 60;

  private Meals() {}

  public static Break lunch(double minutes) {
    return new Break("lunch", "Lunch", LocalTime.of(11, 30), LocalTime.of(13, 30), minutes, null);
  }

  public static Break rest(double minutes) {
    return new Break("rest", "Rest", LocalTime.of(14, 30), LocalTime.of(16, 0), minutes, null);
  }

  public static Break dinner(double minutes) {
    return new Break("dinner", "Dinner", LocalTime.of(17, 30), LocalTime.of(19, 30), minutes, null);
  }

  /** Adds each break that lies well inside the day, unless the party has its own near that time. */
  static Problem add(Problem problem, Break... breaks) {
    Party.Builder party = problem.party().toBuilder();
    for (Break pause : breaks) {
      if (suits(problem, pause) && !isTaken(problem, pause.id())) {
        party.addBreak(pause);
      }
    }
    return problem.withParty(party.build());
  }

  private static boolean suits(Problem problem, Break pause) {
    double from = ParkTime.minutesOf(pause.from());
    double to = ParkTime.minutesOf(pause.to());
    return ParkTime.minutesOf(problem.arrive()) + MARGIN_MINUTES < to
        && to + MARGIN_MINUTES <= ParkTime.minutesOf(problem.leave())
        && problem.party().breaks().stream()
            .noneMatch(
                own ->
                    ParkTime.minutesOf(own.from()) <= to
                        && ParkTime.minutesOf(own.to()) + own.minutes() >= from);
  }

  private static boolean isTaken(Problem problem, String id) {
    return problem.park().attraction(id).isPresent()
        || problem.park().places().stream().anyMatch(place -> place.id().equals(id))
        || problem.party().breaks().stream().anyMatch(own -> own.id().equals(id));
  }
}
