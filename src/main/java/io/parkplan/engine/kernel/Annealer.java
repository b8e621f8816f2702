package io.parkplan.engine.kernel;

import io.parkplan.engine.MoveTally;
import io.parkplan.engine.Search;
import io.parkplan.engine.edit.Dice;
import io.parkplan.engine.edit.RouteEditor;
import io.parkplan.schedule.RouteScore;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** One cooling: change, trim and refill the tour, and keep the result by the Metropolis rule. */
final class Annealer {
  /** The shares of the steps that ruin and that intrude. The rest reorder. */
  private static final double RUIN = 0.7;

  private static final double INTRUDE = 0.15;

  /** What a minute in hand is worth, as a share of what an average minute earns. */
  private static final double SPARE_MINUTE_SHARE = 0.28;

  /** How many stops from anywhere in the park each refill may also choose. */
  private static final int RANDOM = 5;

  /**
   * The share of steps that are a bare edit, with no refill, where a referee may have rules of its
   * own: before it has shown one, and after. A refill goes by the built-in rules, so it never
   * builds what only another rule makes good.
   */
  private static final double BARE_IN_DOUBT = 0.3;

  private static final double BARE = 0.8;

  /** The chance of trading a broken rule for a missed requirement, or back, to get past both. */
  private static final double SIDESTEP = 0.1;

  /** The share of bare edits that ignore promise and distance. */
  private static final double BLIND = 0.5;

  private static final int BATCH = 16;

  private final Search search;
  private final Referee referee;
  private final BooleanSupplier over;
  private final DayTables tables;
  private final Dice dice;
  private final Placement placement;
  private final Pool pool;
  private final Move ruin;
  private final Move intrusion;
  private final Move reorder;
  private final Trim trim;
  private final Refill refill;
  private final MoveTally tally;
  private final Tour best;
  private @Nullable RouteEditor editor;
  private Tour current;
  private Tour candidate;
  private RouteScore currentScore;
  private RouteScore bestScore;
  private @Nullable RouteScore record;
  private double fitnessPerStop;
  private double minutesPerStop;
  private double spareMinuteWorth;

  Annealer(Search search, Referee referee, DayTables tables, Dice dice, BooleanSupplier over) {
    this.over = over;
    this.search = search;
    this.referee = referee;
    this.tables = tables;
    this.dice = dice;
    placement = new Placement(tables, dice);
    pool = new Pool(tables, dice);
    ruin = new Ruin(tables, dice);
    intrusion = new Intrusion(tables, dice, placement);
    reorder = new Reorder(tables, dice);
    trim = new Trim(tables, dice);
    refill = new Refill(tables, dice, placement, referee);
    tally = new MoveTally(search);
    best = new Tour(tables);
    current = new Tour(tables);
    candidate = new Tour(tables);
    currentScore = current.score();
    bestScore = currentScore;
  }

  /** Starts from a route: makes it punctual and fills it from all stops. */
  void start(int[] route) {
    current.load(route);
    pool.clear();
    trim.apply(current, pool, -1);
    pool.addRandom(current, Integer.MAX_VALUE);
    refill.fill(current, pool, minutesPerStop);
    currentScore = score(current);
    keepAsBest();
    search.count(Math.min(1, search.budget().effortLimit() - search.evaluations()));
  }

  /**
   * Cools geometrically. Temperatures are in units of the fitness that a stop of the tour earns.
   *
   * @param deadline the share of the budget by which the cooling must be over, steps or no steps
   */
  void cool(double hot, double cold, long steps, double deadline) {
    double begin = search.shareSpent();
    double progress = 0;
    for (long step = 0; progress < 1 && !over.getAsBoolean(); step += BATCH) {
      measure();
      double temperature = fitnessPerStop * hot * StrictMath.pow(cold / hot, progress);
      long batch = Math.min(BATCH, search.budget().effortLimit() - search.evaluations());
      for (int i = 0; i < batch; i++) {
        step(temperature);
      }
      search.count(batch);
      progress =
          Math.max((double) step / steps, (search.shareSpent() - begin) / (deadline - begin));
    }
  }

  /** Goes back to the best tour, and takes no step that loses. */
  void quench(long steps, double deadline) {
    current.copy(best);
    currentScore = bestScore;
    cool(1e-9, 1e-9, steps, deadline);
  }

  /** Scales temperature and the worth of a minute to the problem, by the best tour in hand. */
  private void measure() {
    int stops = Math.max(1, best.size);
    fitnessPerStop = Math.max(Math.abs(best.fitness()), 0.2 * Math.abs(best.reward())) / stops;
    double span = tables.timing.leave() - tables.timing.arrive();
    minutesPerStop = Math.max(best.busy(), 1e-3 * span) / stops;
    spareMinuteWorth = SPARE_MINUTE_SHARE * fitnessPerStop * stops / Math.max(span, 1e-9);
  }

  private void step(double temperature) {
    double bare = referee.hasDisagreed() ? BARE : BARE_IN_DOUBT;
    String kind = referee.hasOwnRules() && dice.chance(bare) ? edit() : rebuild();
    RouteScore score = score(candidate);
    boolean improves = beats(score, bestScore);
    boolean accepted = improves || accepts(score, temperature);
    tally.add(currentScore.fitness(), temperature, accepted);
    if (accepted) {
      if (beats(score, currentScore)) {
        search.trace().improvedBy(kind);
      }
      Tour previous = current;
      current = candidate;
      candidate = previous;
      currentScore = score;
      if (improves) {
        keepAsBest();
      }
    }
  }

  /** Makes the candidate by one bare edit, and returns what the trace calls that. */
  private String edit() {
    if (editor == null) {
      editor = new RouteEditor(tables.day, tables.usesAllowed, 0, dice);
    }
    editor.from(current.stops, current.size);
    double draw = dice.share();
    boolean blind = dice.chance(BLIND);
    if (draw < 0.65) {
      editor.trade(dice.below(4), dice.below(4), blind);
    } else if (draw < 0.8) {
      editor.relocate(blind);
    } else if (draw < 0.93) {
      editor.swap();
    } else {
      editor.reverse();
    }
    candidate.load(editor.trim().route());
    return "edit";
  }

  /** Makes the candidate by a move, a trim and a refill, and returns the move's name. */
  private String rebuild() {
    candidate.copy(current);
    pool.clear();
    placement.weigh(spareMinuteWorth * (0.5 + 3 * dice.share()) + 1e-12, dice.share());
    double draw = dice.share();
    Move move = draw < RUIN ? ruin : draw < RUIN + INTRUDE ? intrusion : reorder;
    trim.apply(candidate, pool, move.apply(candidate, pool));
    pool.addRequired(candidate);
    pool.addRandom(candidate, RANDOM);
    refill.fill(candidate, pool, minutesPerStop);
    return draw < RUIN ? "ruin" : draw < RUIN + INTRUDE ? "intrusion" : "reorder";
  }

  private RouteScore score(Tour tour) {
    return referee.hasOwnRules() ? referee.score(tour.stops, tour.size) : tour.score();
  }

  private boolean accepts(RouteScore score, double temperature) {
    if (score.excess() != currentScore.excess() || score.missing() != currentScore.missing()) {
      boolean sidestep =
          referee.hasDisagreed()
              && score.excess() + score.missing() == currentScore.excess() + currentScore.missing();
      return score.compareTo(currentScore) > 0 || (sidestep && dice.chance(SIDESTEP));
    }
    // Of two tours with like fitness, the one with time in hand can still take another stop.
    double loss =
        currentScore.fitness()
            - score.fitness()
            + spareMinuteWorth * (candidate.busy() - current.busy());
    return loss <= 0 || (loss < 20 * temperature && loss < temperature * dice.exponential());
  }

  /** Whether a score is better by more than rounding, which would otherwise count as progress. */
  static boolean beats(RouteScore score, RouteScore other) {
    return score.compareTo(other) > 0
        && (score.excess() != other.excess()
            || score.missing() != other.missing()
            || score.fitness() - other.fitness() > 1e-9 * (1 + Math.abs(other.fitness())));
  }

  private void keepAsBest() {
    best.copy(current);
    bestScore = currentScore;
    if (record == null || beats(bestScore, record)) {
      RouteScore verdict = referee.score(best.stops, best.size);
      search.offer(best.stops, best.size, verdict);
      if (referee.hasOwnRules()) {
        currentScore = verdict;
        bestScore = verdict;
      }
      record = referee.hasOwnRules() ? search.bestScore() : bestScore;
    }
  }

  /** The best route since {@link #start}. */
  int[] bestRoute() {
    return best.route();
  }

  RouteScore bestScore() {
    return bestScore;
  }
}
