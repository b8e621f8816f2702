package io.parkplan.engine.timefold.model;

import static ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_MEDIUM;
import static ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_SOFT;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import io.parkplan.model.Internal;
import io.parkplan.schedule.Evaluator;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The rules (hard), the requirements (medium) and the terms of fitness (soft). For a solver of your
 * own with more constraints, extend it and add them to what {@link #defineConstraints} returns.
 */
public class ParkConstraints implements ConstraintProvider {
  /** The constraints whose verdict {@link Evaluator} also gives. */
  @Internal
  public static final Set<String> BUILT_IN =
      Set.of(
          "Stop reached too late",
          "Too many visits",
          "Pass budget exceeded",
          "Exit reached too late",
          "Must-do or break missed",
          "Required booking missed",
          "Attractions visited",
          "Satisfaction",
          "Time spent",
          "Money spent");

  private static final ThreadLocal<List<ExtraConstraints>> EXTRAS =
      ThreadLocal.withInitial(List::of);

  /**
   * Builds a solver factory whose constraints include a host's. Timefold makes the provider itself,
   * from its class, so the thread is the only way to hand it an object.
   */
  @Internal
  public static <T> T including(List<ExtraConstraints> extras, Supplier<T> build) {
    EXTRAS.set(extras);
    try {
      return build.get();
    } finally {
      EXTRAS.remove();
    }
  }

  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    List<Constraint> constraints =
        new ArrayList<>(
            List.of(
                stopTooLate(factory),
                tooManyVisits(factory),
                passBudget(factory),
                exitTooLate(factory),
                requiredItem(factory),
                requiredBooking(factory),
                attractionsVisited(factory),
                satisfaction(factory),
                timeSpent(factory),
                moneySpent(factory)));
    EXTRAS.get().forEach(extra -> constraints.addAll(extra.define(factory)));
    return constraints.toArray(new Constraint[0]);
  }

  Constraint stopTooLate(ConstraintFactory factory) {
    return flawed(factory)
        .flattenLast(RouteTotals::lateVisits)
        .penalize(ONE_HARD)
        .asConstraint("Stop reached too late");
  }

  Constraint tooManyVisits(ConstraintFactory factory) {
    return flawed(factory)
        .flattenLast(RouteTotals::surplusVisits)
        .penalize(ONE_HARD)
        .asConstraint("Too many visits");
  }

  Constraint passBudget(ConstraintFactory factory) {
    return flawed(factory)
        .flattenLast(RouteTotals::purchasesOverBudget)
        .penalize(ONE_HARD)
        .asConstraint("Pass budget exceeded");
  }

  /** One for each second, so that a search can tell nearly on time from far too late. */
  Constraint exitTooLate(ConstraintFactory factory) {
    return flawed(factory)
        .filter(route -> route.secondsLate() > 0)
        .penalizeLong(ONE_HARD, RouteTotals::secondsLate)
        .asConstraint("Exit reached too late");
  }

  Constraint requiredItem(ConstraintFactory factory) {
    return flawed(factory)
        .flattenLast(RouteTotals::missedItems)
        .penalize(ONE_MEDIUM)
        .asConstraint("Must-do or break missed");
  }

  Constraint requiredBooking(ConstraintFactory factory) {
    return flawed(factory)
        .flattenLast(RouteTotals::missedBookings)
        .penalize(ONE_MEDIUM)
        .asConstraint("Required booking missed");
  }

  Constraint attractionsVisited(ConstraintFactory factory) {
    return totals(factory)
        .rewardLong(ONE_SOFT, route -> Scores.soft(route.countFitness()))
        .asConstraint("Attractions visited");
  }

  Constraint satisfaction(ConstraintFactory factory) {
    return totals(factory)
        .rewardLong(ONE_SOFT, route -> Scores.soft(route.satisfactionFitness()))
        .asConstraint("Satisfaction");
  }

  Constraint timeSpent(ConstraintFactory factory) {
    return totals(factory)
        .penalizeLong(ONE_SOFT, route -> Scores.soft(route.timeCost()))
        .asConstraint("Time spent");
  }

  Constraint moneySpent(ConstraintFactory factory) {
    return totals(factory)
        .filter(route -> route.moneyCost() > 0)
        .penalizeLong(ONE_SOFT, route -> Scores.soft(route.moneyCost()))
        .asConstraint("Money spent");
  }

  /** Timefold shares a stream among the constraints that build it from the same functions. */
  private static UniConstraintStream<RouteTotals> totals(ConstraintFactory factory) {
    return factory.forEach(Itinerary.class).map(Itinerary::totals);
  }

  private static UniConstraintStream<RouteTotals> flawed(ConstraintFactory factory) {
    return totals(factory).filter(RouteTotals::hasFlaw);
  }
}
