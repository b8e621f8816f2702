package io.parkplan.engine.timefold.model;

import static ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_HARD;
import static ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_MEDIUM;
import static ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore.ONE_SOFT;

import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import io.parkplan.model.Internal;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Evaluator;
import io.parkplan.schedule.Timing;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The rules (hard), the requirements (medium) and the terms of fitness (soft). */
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
    return factory
        .forEach(Visit.class)
        .filter(visit -> visit.times().tooLate())
        .penalize(ONE_HARD)
        .asConstraint("Stop reached too late");
  }

  Constraint tooManyVisits(ConstraintFactory factory) {
    return visitsByItem(factory)
        .filter((item, visits) -> item.visitsTooMany(visits) > 0)
        .penalize(ONE_HARD, Item::visitsTooMany)
        .asConstraint("Too many visits");
  }

  Constraint passBudget(ConstraintFactory factory) {
    return purchases(factory)
        .groupBy(Visit::day, ConstraintCollectors.toList(Visit::price))
        .filter((day, prices) -> !day.affords(prices.stream().mapToDouble(each -> each).sum()))
        .penalize(ONE_HARD, (day, prices) -> prices.size())
        .asConstraint("Pass budget exceeded");
  }

  /** One for each second, so that a search can tell nearly on time from far too late. */
  Constraint exitTooLate(ConstraintFactory factory) {
    return factory
        .forEach(Visit.class)
        .filter(visit -> visit.next() == null)
        .map(last -> secondsLate(last.day(), last.times().departure() + last.exitWalkMinutes()))
        .concat(
            emptyDays(factory)
                .map(
                    it ->
                        secondsLate(it.day(), it.day().timing().arrive() + it.directWalkMinutes())))
        .filter(seconds -> seconds > 0)
        .penalizeLong(ONE_HARD, Long::longValue)
        .asConstraint("Exit reached too late");
  }

  Constraint requiredItem(ConstraintFactory factory) {
    return factory
        .forEach(Item.class)
        .filter(Item::isRequired)
        .ifNotExists(Visit.class, Joiners.equal(item -> item, Visit::item))
        .penalize(ONE_MEDIUM)
        .asConstraint("Must-do or break missed");
  }

  Constraint requiredBooking(ConstraintFactory factory) {
    return factory
        .forEach(RequiredBooking.class)
        .ifNotExists(Visit.class, Joiners.equal(RequiredBooking::stop, Visit::number))
        .penalize(ONE_MEDIUM)
        .asConstraint("Required booking missed");
  }

  Constraint attractionsVisited(ConstraintFactory factory) {
    return visitsByItem(factory)
        .rewardLong(ONE_SOFT, (item, visits) -> Scores.soft(item.countFitness()))
        .asConstraint("Attractions visited");
  }

  Constraint satisfaction(ConstraintFactory factory) {
    return visitsByItem(factory)
        .rewardLong(ONE_SOFT, (item, visits) -> Scores.soft(item.satisfactionFitness(visits)))
        .asConstraint("Satisfaction");
  }

  Constraint timeSpent(ConstraintFactory factory) {
    return factory
        .forEach(Visit.class)
        .map(Visit::timeCost)
        .concat(emptyDays(factory).map(it -> it.day().walkCost() * it.directWalkMinutes()))
        .penalizeLong(ONE_SOFT, cost -> Math.max(0, Scores.soft(cost)))
        .asConstraint("Time spent");
  }

  Constraint moneySpent(ConstraintFactory factory) {
    return purchases(factory)
        .penalizeLong(
            ONE_SOFT,
            visit -> Scores.soft(visit.price() * visit.day().problem().objective().costPerMoney()))
        .asConstraint("Money spent");
  }

  private static BiConstraintStream<Item, Integer> visitsByItem(ConstraintFactory factory) {
    return factory.forEach(Visit.class).groupBy(Visit::item, ConstraintCollectors.count());
  }

  private static UniConstraintStream<Visit> purchases(ConstraintFactory factory) {
    return factory.forEach(Visit.class).filter(visit -> visit.price() > 0);
  }

  private static UniConstraintStream<Itinerary> emptyDays(ConstraintFactory factory) {
    return factory.forEach(Itinerary.class).filter(itinerary -> itinerary.visits().isEmpty());
  }

  private static long secondsLate(Day day, double exit) {
    double late = exit - day.timing().leave();
    return late > Timing.TOLERANCE ? (long) Math.ceil(60 * late) : 0;
  }
}
