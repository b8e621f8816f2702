package io.parkplan.schedule.explain;

import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Objective;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.ScorePart;
import io.parkplan.model.ScorePart.Level;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.RouteScore;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Times and scores a route afresh, whoever made it, and turns it into a plan. */
@Internal
public final class Timetable {
  /** A solver counts fitness in millionths. */
  private static final double ROUNDING = 1e-6;

  private Timetable() {}

  /**
   * The plan for a route, with what an engine's own constraints say of it. A hard or medium penalty
   * among those makes the plan infeasible; soft ones are listed, and are no part of its fitness.
   *
   * @throws InvalidInputException if a stop is not in the problem
   */
  public static Plan of(Day day, List<Stop> route, List<ScorePart> extraScore) {
    return of(day, route, extraScore, null);
  }

  /**
   * The same, for a solver that may have changed or dropped built-in constraints.
   *
   * @param builtInUsed what its constraints of those names say; null if they are as they come
   */
  public static Plan of(
      Day day,
      List<Stop> route,
      List<ScorePart> extraScore,
      @Nullable List<ScorePart> builtInUsed) {
    TimedRoute timed = new TimedRoute(day, route);
    Problem problem = day.problem();
    LikelyTimes likely = new LikelyTimes(day, timed);
    Plan.Totals totals = timed.totals(likely.exit());
    List<ScorePart> score = new ArrayList<>(parts(timed.score(), totals, problem.objective()));
    List<ScorePart> extra = new ArrayList<>(extraScore);
    if (builtInUsed != null) {
      score.removeIf(
          own ->
              own.level() == Level.SOFT
                  && builtInUsed.stream().noneMatch(used -> isAlike(own, used)));
      builtInUsed.stream().filter(used -> saysMore(used, score)).forEach(extra::add);
    }
    List<String> violations = new ArrayList<>(new Violations(day).of(timed));
    extra.stream()
        .filter(part -> part.level() != Level.SOFT && part.value() < 0)
        .forEach(part -> violations.add("the constraint \"" + part.constraint() + "\" is broken"));
    score.addAll(extra);
    return new Plan(
        violations.isEmpty(),
        timed.score().fitness(),
        false,
        null,
        problem.park().name(),
        problem.party(),
        route,
        new PlannedStops(day).of(timed, likely),
        totals,
        new SkipReasons(day, timed).all(),
        score,
        violations,
        Stream.concat(problem.warnings().stream(), PartyWarnings.of(day).stream()).toList(),
        null);
  }

  private static boolean isAlike(ScorePart one, ScorePart other) {
    return one.constraint().equals(other.constraint())
        && one.level() == other.level()
        && Math.abs(one.value() - other.value()) <= ROUNDING * (1 + Math.abs(one.value()));
  }

  /** Whether a solver's part is a changed term of fitness, or a fault that the rules do not see. */
  private static boolean saysMore(ScorePart used, List<ScorePart> own) {
    return used.level() == Level.SOFT
        ? own.stream().noneMatch(each -> isAlike(each, used))
        : used.value() != 0
            && own.stream().noneMatch(each -> each.level() == used.level() && each.value() < 0);
  }

  private static List<ScorePart> parts(RouteScore score, Plan.Totals totals, Objective objective) {
    double minutes = totals.queueMinutes() + objective.walkVersusQueue() * totals.walkMinutes();
    return List.of(
        penalty("Rules kept", Level.HARD, score.excess()),
        penalty("Requirements kept", Level.MEDIUM, score.missing()),
        new ScorePart(
            "Attractions visited",
            Level.SOFT,
            objective.count().coefficient() * totals.attractions()),
        new ScorePart(
            "Satisfaction",
            Level.SOFT,
            objective.satisfaction().coefficient() * totals.satisfaction()),
        penalty("Time spent", Level.SOFT, objective.time().coefficient() * minutes),
        penalty("Money spent", Level.SOFT, objective.costPerMoney() * totals.spent()));
  }

  private static ScorePart penalty(String constraint, Level level, double amount) {
    // Negating zero would print as -0.0.
    return new ScorePart(constraint, level, amount == 0 ? 0 : -amount);
  }
}
