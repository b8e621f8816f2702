package io.parkplan.schedule;

import io.parkplan.model.Internal;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import io.parkplan.model.ScorePart;
import io.parkplan.model.Stop;
import java.util.ArrayList;
import java.util.List;

/** Times and scores a route afresh, whoever made it, and turns it into a plan. */
@Internal
public final class Timetable {
  private Timetable() {}

  /** The plan for a route, with what an engine's own constraints say of it. */
  public static Plan of(Day day, List<Stop> route, List<ScorePart> extraScore) {
    Evaluator walk = new Evaluator(day);
    List<PlannedStop> stops = new ArrayList<>();
    List<String> violations = new ArrayList<>();
    int attractions = 0;
    for (Stop stop : route) {
      int index = day.indexOf(stop);
      int item = day.item(index);
      double setOff = walk.departure();
      double worth = day.worth(item, walk.visits(item));
      attractions += day.isFirstVisit(item, walk.visits(item)) ? 1 : 0;
      if (walk.visit(index) != 0) {
        violations.add(stop + " breaks a rule");
      }
      stops.add(
          new PlannedStop(
              stop.id(),
              stop.id(),
              PlannedStop.Kind.RIDE,
              stop.via(),
              walk.arrival() - setOff,
              new ParkTime(walk.arrival()),
              walk.join() - walk.arrival(),
              walk.start() - walk.join(),
              new ParkTime(walk.start()),
              new ParkTime(walk.departure()),
              worth,
              day.price(index),
              0,
              null));
    }
    Plan.Totals totals =
        new Plan.Totals(
            attractions,
            stops.stream().mapToDouble(PlannedStop::satisfaction).sum(),
            stops.stream().mapToDouble(PlannedStop::walkMinutes).sum()
                + walk.exit()
                - walk.departure(),
            stops.stream().mapToDouble(PlannedStop::queueMinutes).sum(),
            stops.stream().mapToDouble(PlannedStop::freeMinutes).sum(),
            walk.spent(),
            new ParkTime(walk.exit()));
    Problem problem = day.problem();
    return new Plan(
        walk.score().isFeasible(),
        walk.fitness(),
        false,
        null,
        problem.park().name(),
        problem.party(),
        route,
        stops,
        totals,
        List.of(),
        extraScore,
        violations,
        List.of(),
        null);
  }
}
