package io.parkplan.engine.kernel;

import io.parkplan.engine.Search;
import io.parkplan.engine.circuit.CircuitMap;
import io.parkplan.engine.circuit.CircuitSearch;
import io.parkplan.engine.edit.Dice;
import io.parkplan.model.Internal;
import io.parkplan.schedule.RouteScore;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The whole search. It anneals from scattered starts until it has a pool of good routes that
 * differ, and then anneals crosses of them: one's morning with another's afternoon, say.
 */
@Internal
public final class Kernel {
  /** Temperatures: for a lone stop, for a route that is already good, and at the end. */
  private static final double HOT = 0.4;

  private static final double WARM = 0.15;

  private static final double COLD = 0.045;

  private static final int STEPS_PER_STOP = 8;

  /** The most of the budget that one cooling may take, however long the route. */
  private static final double LONGEST = 0.12;

  /** The most of the budget that goes on filling the pool. */
  private static final double EXPLORE = 0.3;

  /** The share of later starts that are new, not crosses. It falls to 0 with the budget. */
  private static final double FRESH = 0.2;

  /**
   * The share of new starts that come from a beam search. It is blind to what a delay does to later
   * queues.
   */
  private static final double BEAM = 0.7;

  private static final double BEAM_WITH_CURVES = 0.2;

  /** The share of the budget for the circuit search, on a day that suits it. */
  private static final double CIRCUIT = 0.92;

  /**
   * Where the search may end early: how many steps a stop it goes on without a gain of what share.
   */
  private static final int PATIENCE_PER_STOP = 150;

  private static final double GAIN = 1e-3;

  /** The size of the pool at first, and the share of legs in which its routes must differ. */
  private static final int ELITE = 22;

  private static final double APART = 0.5;

  /** Under a host's rules: how many times hotter a cooling may start, to get across their gaps. */
  private static final double MOST_EXTRA_HEAT = 3;

  /**
   * Under a host's rules: the steps of the quench that follows a cooling, as a share of its own.
   */
  private static final double QUENCH = 0.4;

  private final Search search;
  private final Referee referee;
  private final BooleanSupplier over;
  private final DayTables tables;
  private final Dice dice;
  private final Annealer annealer;
  private final Elites elites;
  private final BeamSearch beamSearch;

  /** The best score at the last gain that counted, and the evaluations by then. */
  private @Nullable RouteScore mark;

  private long markedAt;

  /** Prepares a search whose routes the referee scores, and that ends early if it is stopped. */
  public Kernel(Search search, Referee referee, BooleanSupplier stopped) {
    this.search = search;
    this.referee = referee;
    over = () -> search.isOver() || stopped.getAsBoolean();
    tables = new DayTables(search.day());
    dice = new Dice(search.seed());
    annealer = new Annealer(search, referee, tables, dice, over);
    beamSearch = new BeamSearch(tables, dice);
    elites = new Elites(search.day().stopCount());
  }

  /**
   * Searches until a share of the budget is spent.
   *
   * @param start the first route, which may be empty or break rules
   */
  public void run(int[] start, double share) {
    double heat = startFrom(start, share);
    for (int round = 1; tables.stops.length > 0; round++) {
      long steps = STEPS_PER_STOP * (5L + annealer.bestRoute().length);
      annealer.cool(
          heat * (referee.hasDisagreed() ? 1 + MOST_EXTRA_HEAT * dice.share() : 1),
          COLD,
          steps,
          deadline(share));
      if (referee.hasDisagreed() && search.shareSpent() < share) {
        // Bare edits leave a route rougher than refills do.
        annealer.quench((long) (steps * QUENCH), deadline(share));
      }
      double left = 1 - search.shareSpent() / share;
      if (left <= 0 || over.getAsBoolean() || hasSettled()) {
        return;
      }
      // The pool narrows as the budget runs out, and the last coolings go to the best routes.
      int capacity = 2 + (int) (ELITE * left);
      elites.offer(annealer.bestRoute(), annealer.bestScore(), APART * left, capacity);
      boolean fresh = (round < 2 * ELITE && 1 - left < EXPLORE) || dice.chance(FRESH * left);
      heat = WARM;
      if (!fresh) {
        annealer.start(cross());
      } else if (dice.chance(tables.hasCurves ? BEAM_WITH_CURVES : BEAM)) {
        annealer.start(
            beamSearch.route(elites.route(0).length, search.bestScore().fitness(), search, over));
      } else {
        heat = HOT;
        annealer.start(new int[] {tables.stops[dice.below(tables.stops.length)]});
      }
    }
  }

  /** Gives the annealer its first route, and returns the temperature that suits it. */
  private double startFrom(int[] start, double share) {
    Optional<CircuitMap> map =
        referee.hasOwnRules() ? Optional.empty() : CircuitMap.of(search.day());
    if (map.isEmpty()) {
      annealer.start(start);
      return HOT;
    }
    if (start.length > 0) {
      annealer.start(start);
    }
    new CircuitSearch(map.get(), search, dice, over).run(CIRCUIT * share, annealer::start);
    annealer.start(search.bestRoute());
    return WARM;
  }

  /**
   * Whether the search may end early, and has gone without a gain for long enough and for as long
   * as it took to the last.
   */
  private boolean hasSettled() {
    RouteScore best = search.bestScore();
    if (mark == null
        || best.compareTo(
                new RouteScore(
                    mark.excess(),
                    mark.missing(),
                    mark.fitness() + GAIN * Math.abs(mark.fitness())))
            > 0) {
      mark = best;
      markedAt = search.evaluations();
    }
    long patience = Math.max(markedAt, PATIENCE_PER_STOP * (5L + annealer.bestRoute().length));
    return search.budget().mayEndEarly()
        && !referee.hasOwnRules()
        && best.missing() == 0
        && search.evaluations() - markedAt > patience;
  }

  private double deadline(double share) {
    return Math.min(share, search.shareSpent() + LONGEST * share);
  }

  /** One route with a stretch of its day taken from another. */
  private int[] cross() {
    int first = dice.below(elites.size());
    int second =
        elites.size() == 1 ? first : (first + 1 + dice.below(elites.size() - 1)) % elites.size();
    int[] base = elites.route(first);
    int[] donor = elites.route(second);
    double from = Math.max(0, 1.2 * dice.share() - 0.4);
    double to = Math.min(1, from + 0.2 + 0.5 * dice.share());
    int[] graft = Arrays.copyOfRange(donor, (int) (from * donor.length), (int) (to * donor.length));
    BitSet grafted = new BitSet();
    Arrays.stream(graft).forEach(grafted::set);
    IntStream before =
        Arrays.stream(base, 0, (int) (from * base.length)).filter(stop -> !grafted.get(stop));
    IntStream after =
        Arrays.stream(base, (int) (to * base.length), base.length)
            .filter(stop -> !grafted.get(stop));
    return IntStream.concat(IntStream.concat(before, Arrays.stream(graft)), after).toArray();
  }
}
