package io.parkplan.schedule.explain;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.Timing;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Decides whether some order of a few requirements, with no other stop, keeps every rule. One
 * search has a fixed allowance of steps for all the questions that it is asked.
 */
final class RequirementSearch {
  private static final int STEPS = 1_000_000;

  /** {@code UNKNOWN} once the steps are used up. */
  enum Verdict {
    POSSIBLE,
    IMPOSSIBLE,
    UNKNOWN
  }

  /** All that the rest of a route depends on, besides the time. */
  private record PartialOrder(long met, int spot, double spent) {}

  private final Day day;
  private final Evaluator walk;
  private final Map<PartialOrder, Double> earliest = new HashMap<>();
  private int stepsLeft = STEPS;

  RequirementSearch(Day day) {
    this.day = day;
    walk = new Evaluator(day);
  }

  Verdict together(List<Requirement> requirements) {
    if (requirements.size() >= Long.SIZE) {
      return Verdict.UNKNOWN;
    }
    walk.clear();
    earliest.clear();
    if (completes(requirements, 0)) {
      return Verdict.POSSIBLE;
    }
    return stepsLeft > 0 ? Verdict.IMPOSSIBLE : Verdict.UNKNOWN;
  }

  private boolean completes(List<Requirement> requirements, long met) {
    if (Long.bitCount(met) == requirements.size()) {
      return walk.lateMinutes() == 0;
    }
    PartialOrder state = new PartialOrder(met, walk.spot(), walk.spent());
    if (stepsLeft <= 0
        || walk.departure() >= earliest.getOrDefault(state, Double.POSITIVE_INFINITY)
        || isHopeless(requirements, met)) {
      return false;
    }
    earliest.put(state, walk.departure());
    for (int next = 0; next < requirements.size(); next++) {
      if ((met & 1L << next) != 0) {
        continue;
      }
      for (int stop : requirements.get(next).lines()) {
        stepsLeft--;
        if (walk.visit(stop) == 0 && completes(requirements, met | metBy(stop, requirements))) {
          return true;
        }
        walk.undo();
      }
    }
    return false;
  }

  /** Whether what is left overruns the day or a window, even with no walking at all. */
  private boolean isHopeless(List<Requirement> requirements, long met) {
    Timing timing = day.timing();
    double end = walk.departure();
    BitSet counted = new BitSet();
    for (int next = 0; next < requirements.size(); next++) {
      Requirement requirement = requirements.get(next);
      if ((met & 1L << next) != 0 || counted.get(requirement.item())) {
        continue;
      }
      counted.set(requirement.item());
      double least = Double.POSITIVE_INFINITY;
      for (int stop : requirement.lines()) {
        if (timing.join(stop, walk.departure()) < Double.POSITIVE_INFINITY) {
          least = Math.min(least, timing.leastQueue(stop) + timing.minutes(stop));
        }
      }
      end += least;
    }
    return end > timing.leave() + Timing.TOLERANCE;
  }

  private static long metBy(int stop, List<Requirement> requirements) {
    long met = 0;
    for (int each = 0; each < requirements.size(); each++) {
      met |= requirements.get(each).lines().contains(stop) ? 1L << each : 0;
    }
    return met;
  }
}
