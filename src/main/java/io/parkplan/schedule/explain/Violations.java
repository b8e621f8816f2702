package io.parkplan.schedule.explain;

import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Via;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import java.util.ArrayList;
import java.util.List;

/** Puts every rule that a route breaks into words. */
final class Violations {
  private final Day day;
  private final DayItems items;
  private final Obstacles obstacles;

  Violations(Day day) {
    this.day = day;
    items = new DayItems(day);
    obstacles = new Obstacles(day);
  }

  List<String> of(TimedRoute route) {
    List<String> violations = new ArrayList<>();
    double spent = 0;
    for (int position = 0; position < route.visits().size(); position++) {
      TimedStop visit = route.visits().get(position);
      spent += day.price(visit.number());
      for (String reason : reasons(visit, spent)) {
        violations.add(
            "stop "
                + (position + 1)
                + ", "
                + items.label(day.item(visit.number()))
                + ": "
                + reason);
      }
    }
    if (route.lateMinutes() > 0) {
      violations.add(
          "the party reaches the exit at "
              + Words.arrival(route.exit())
              + ", "
              + Words.wholeMinutes(route.lateMinutes())
              + " min late: it must leave by "
              + Words.clock(day.timing().leave()));
    }
    if (route.score().missing() > 0) {
      violations.addAll(new Clashes(day, route).all());
    }
    return violations;
  }

  private List<String> reasons(TimedStop visit, double spent) {
    List<String> reasons = new ArrayList<>();
    if (visit.has(Evaluator.TOO_LATE)) {
      reasons.add(obstacles.missed(visit));
    }
    if (visit.has(Evaluator.TOO_OFTEN)) {
      reasons.addAll(tooOften(visit));
    }
    if (visit.has(Evaluator.NO_PASS)) {
      reasons.add(noPass(visit));
    }
    if (visit.has(Evaluator.OVER_BUDGET)) {
      Party party = day.problem().party();
      double before = party.done().stream().mapToDouble(stop -> day.price(day.indexOf(stop))).sum();
      Park park = day.problem().park();
      reasons.add(
          "its pass brings the spending to "
              + Words.money(before + spent, park)
              + ", over the budget of "
              + Words.money(party.passBudget(), park));
    }
    return reasons;
  }

  private List<String> tooOften(TimedStop visit) {
    int item = day.item(visit.number());
    List<String> bars = obstacles.bars(item).stream().map(Obstacles.Obstacle::reason).toList();
    if (!bars.isEmpty()) {
      return bars;
    }
    long done =
        day.problem().party().done().stream()
            .filter(stop -> stop.id().equals(items.id(item)))
            .count();
    long count = done + visit.earlierVisits() + 1;
    if (items.isBreak(item)) {
      // A first visit is too often only for a dropped break, which is already reported as late.
      return count == 1 ? List.of() : List.of("this break has already been taken");
    }
    return List.of(
        "this is visit " + count + ", and the party wishes at most " + items.wish(item).times());
  }

  private String noPass(TimedStop visit) {
    int item = day.item(visit.number());
    if (items.isShow(item)) {
      return "it is a show, and "
          + (visit.stop().via() == Via.SINGLE ? "single-rider lines" : "passes")
          + " are for rides only";
    }
    if (visit.stop().via() == Via.STANDBY) {
      return "it has no standby line";
    }
    if (visit.stop().via() == Via.SINGLE) {
      return items.attraction(item).singleRider() == null
          ? "it has no single-rider line"
          : "the party has not chosen single-rider lines";
    }
    if (visit.stop().via() == Via.PAID) {
      return "no pass is for sale";
    }
    return items.booking(item).isPresent()
        ? "its booking has already been used"
        : "the party has no booking for it";
  }
}
