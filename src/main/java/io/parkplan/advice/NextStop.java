package io.parkplan.advice;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.guest.Remainder;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.RouteScore;
import io.parkplan.waits.Revision;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;

/**
 * Where to go now.
 *
 * @param plan the rest of the day; its first stop is the answer
 * @param reason why that one, in words
 * @param others the next-best first stops, best first
 */
public record NextStop(Plan plan, String reason, List<Other> others) {
  private static final int OFFERED = 2;
  private static final int SEARCHED = 4;

  /** Another first stop, and the fitness that the best day after it loses. */
  public record Other(PlannedStop stop, double loss) {}

  private record Opening(List<Stop> route, RouteScore score, double departure) {}

  /**
   * Plans the rest of the day, and then, with a quarter of the budget each, after four other first
   * stops.
   */
  public static NextStop of(Planner planner, Problem problem, PlanOptions options) {
    Plan plan = planner.plan(problem, options);
    Problem today = Revision.of(problem).problem();
    if (plan.stops().isEmpty()) {
      return new NextStop(
          plan, "Nothing more is worth its walk and queue before you leave.", List.of());
    }
    PlanOptions brief =
        options.withBudget(
            options.budget().map(NextStop::quarter).orElse(Budget.time(Duration.ofMillis(25))));
    List<Other> others =
        openings(Day.of(today), plan).stream()
            .map(opening -> improved(planner, today, opening, brief))
            .filter(other -> other.violations().size() <= plan.violations().size())
            .sorted(Comparator.comparingDouble(Plan::fitness).reversed())
            .limit(OFFERED)
            .map(
                other ->
                    new Other(other.stops().get(0), Math.max(0, plan.fitness() - other.fitness())))
            .toList();
    return new NextStop(plan, Reasons.forGoing(plan.stops().get(0), today), others);
  }

  private static Budget quarter(Budget budget) {
    return budget
        .timeLimit()
        .map(time -> Budget.time(time.dividedBy(SEARCHED).plusNanos(1)))
        .orElseGet(() -> Budget.effort(budget.effortLimit() / SEARCHED + 1));
  }

  /** The most promising other first stops, each followed by as much of the plan as still fits. */
  private static List<Opening> openings(Day day, Plan plan) {
    int[] planned = day.numbersOf(plan.route());
    Evaluator walk = new Evaluator(day);
    Map<Integer, Opening> byItem = new TreeMap<>();
    for (int first = 0; first < day.stopCount(); first++) {
      walk.clear();
      if (day.item(first) == day.item(planned[0])
          || day.usesAllowed(first) == 0
          || walk.visit(first) != 0
          || walk.lateMinutes() > 0) {
        continue;
      }
      double departure = walk.departure();
      List<Stop> route = new ArrayList<>(List.of(day.stop(first)));
      for (int stop : planned) {
        if (walk.visit(stop) == 0 && walk.lateMinutes() == 0) {
          route.add(day.stop(stop));
        } else {
          walk.undo();
        }
      }
      byItem.merge(
          day.item(first),
          new Opening(route, walk.score(), departure),
          BinaryOperator.maxBy(Comparator.comparing(Opening::score)));
    }
    return byItem.values().stream()
        .sorted(Comparator.comparing(Opening::score).reversed())
        .limit(SEARCHED)
        .toList();
  }

  private static Plan improved(
      Planner planner, Problem today, Opening opening, PlanOptions options) {
    List<Stop> first = opening.route().subList(0, 1);
    double after =
        Math.min(Math.ceil(opening.departure() * 60) / 60, ParkTime.minutesOf(today.leave()));
    Plan rest =
        planner.plan(Remainder.after(today, first, new ParkTime(after).toLocalTime()), options);
    return Stream.of(opening.route(), Stream.concat(first.stream(), rest.route().stream()).toList())
        .map(route -> planner.evaluate(today, route))
        .max(
            Comparator.comparing((Plan plan) -> -plan.violations().size())
                .thenComparingDouble(Plan::fitness))
        .orElseThrow();
  }
}
