package io.parkplan.crowd;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * Shares each cohort's parties among its recent plans, so that the queues they make are the ones
 * they planned for. Near a settled state many plans are almost equally good, and a plain average of
 * them leaves some ride a tenth over capacity, which by evening is an hour of queue.
 */
final class Allocation {
  private static final int SWEEPS = 4;

  /** The share of its day's worth that a party gives up to mend a minute of queue for a minute. */
  private static final double STRAIN_WEIGHT = 5e-5;

  private final @Nullable Backlog[] backlogs;
  private final List<Lot> lots = new ArrayList<>();

  private static final class Lot {
    final Cohort cohort;
    final int number;
    final List<Option> options;
    final Option best;
    @Nullable Option chosen;

    Lot(Cohort cohort, int number, List<Option> options, Option best) {
      this.cohort = cohort;
      this.number = number;
      this.options = options;
      this.best = best;
    }
  }

  Allocation(Outlook outlook) {
    backlogs = outlook.backlogs();
  }

  /** Adds a cohort, with its options on the expected waits. */
  void add(Cohort cohort, List<Option> options) {
    Option best = Option.best(options);
    List<Option> complete =
        options.stream().filter(each -> each.score().missing() == best.score().missing()).toList();
    for (int number = 0; number < cohort.lotCount(); number++) {
      Lot lot = new Lot(cohort, number, complete, best);
      choose(lot, complete.get(number % complete.size()));
      lots.add(lot);
    }
  }

  /** Lets each lot in turn take the option that is best for it and for the queues. */
  void balance(Random random) {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      Collections.shuffle(lots, random);
      for (Lot lot : lots) {
        load(Objects.requireNonNull(lot.chosen), -lot.cohort.guests(lot.number));
        choose(lot, cheapest(lot));
      }
    }
  }

  private Option cheapest(Lot lot) {
    double guests = lot.cohort.guests(lot.number);
    Option cheapest = lot.best;
    double least = Double.POSITIVE_INFINITY;
    for (Option option : lot.options) {
      double strain = 0;
      for (Option.Join join : option.joins()) {
        Backlog backlog = backlogs[join.attraction()];
        strain += backlog == null ? 0 : backlog.strain(join.time(), guests);
      }
      double cost = STRAIN_WEIGHT * lot.best.worth() * strain - option.score().fitness();
      if (cost < least) {
        least = cost;
        cheapest = option;
      }
    }
    return cheapest;
  }

  private void choose(Lot lot, Option option) {
    lot.chosen = option;
    lot.cohort.follow(lot.number, option.itinerary());
    load(option, lot.cohort.guests(lot.number));
  }

  private void load(Option option, double guests) {
    for (Option.Join join : option.joins()) {
      Backlog backlog = backlogs[join.attraction()];
      if (backlog != null) {
        backlog.add(join.time(), guests);
      }
    }
  }
}
