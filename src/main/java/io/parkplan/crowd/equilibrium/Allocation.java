package io.parkplan.crowd.equilibrium;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Shares each cohort's parties among its recent plans, so that the queues they make are the ones
 * they planned for. Near a settled state many plans are almost equally good, and a plain average of
 * them leaves some ride a tenth over capacity, which by evening is an hour of queue.
 */
final class Allocation {
  private static final int SWEEPS = 3;

  /** The share of its day's worth that a party gives up to mend a minute of queue for a minute. */
  private static final double STRAIN_WEIGHT = 1e-4;

  /** The share that it gives up to avoid a plan that its whole cohort follows, in one wave. */
  private static final double HERDING_WEIGHT = 0.1;

  private final @Nullable Backlog[] backlogs;
  private final List<Lot> lots = new ArrayList<>();

  /** A cohort's options, the one that each of its lots has taken, and how many lots each has. */
  private static final class Choices {
    final Cohort cohort;
    final List<RouteChoice> options;
    final double worth;
    final int[] taken;
    final int[] takers;

    Choices(Cohort cohort, List<RouteChoice> all) {
      RouteChoice best = RouteChoice.best(all);
      this.cohort = cohort;
      options =
          all.stream().filter(each -> each.score().missing() == best.score().missing()).toList();
      worth = all.stream().mapToDouble(RouteChoice::worth).max().orElseThrow();
      taken = new int[cohort.lotCount()];
      takers = new int[options.size()];
    }
  }

  private record Lot(Choices choices, int number, double guests) {}

  Allocation(ExpectedPark outlook) {
    backlogs = outlook.backlogs();
  }

  /** Adds a cohort, with its options on the expected waits. */
  void add(Cohort cohort, List<RouteChoice> options) {
    Choices choices = new Choices(cohort, options);
    for (int number = 0; number < cohort.lotCount(); number++) {
      Lot lot = new Lot(choices, number, cohort.guests(number));
      take(lot, number % choices.options.size());
      lots.add(lot);
    }
  }

  /** Lets each lot in turn take the option that is best for it and for the queues. */
  void balance(Random random) {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      Collections.shuffle(lots, random);
      for (Lot lot : lots) {
        load(lot, -1);
        take(lot, cheapest(lot));
      }
    }
  }

  private int cheapest(Lot lot) {
    Choices choices = lot.choices;
    int cheapest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < choices.options.size(); index++) {
      RouteChoice option = choices.options.get(index);
      double herding = (double) choices.takers[index] / choices.taken.length;
      double sacrifice = STRAIN_WEIGHT * strain(option, lot.guests) + HERDING_WEIGHT * herding;
      double cost = choices.worth * sacrifice - option.score().fitness();
      if (cost < least) {
        least = cost;
        cheapest = index;
      }
    }
    return cheapest;
  }

  private double strain(RouteChoice option, double guests) {
    double strain = 0;
    for (RouteChoice.Join join : option.joins()) {
      Backlog backlog = backlogs[join.attraction()];
      strain += backlog == null ? 0 : backlog.strain(join.time(), guests);
    }
    return strain;
  }

  private void take(Lot lot, int option) {
    lot.choices.taken[lot.number] = option;
    lot.choices.cohort.follow(lot.number, lot.choices.options.get(option).itinerary());
    load(lot, 1);
  }

  /** Puts a lot on the option that it has taken, or with a sign of -1 takes it off. */
  private void load(Lot lot, int sign) {
    int option = lot.choices.taken[lot.number];
    lot.choices.takers[option] += sign;
    for (RouteChoice.Join join : lot.choices.options.get(option).joins()) {
      Backlog backlog = backlogs[join.attraction()];
      if (backlog != null) {
        backlog.add(join.time(), sign * lot.guests);
      }
    }
  }
}
