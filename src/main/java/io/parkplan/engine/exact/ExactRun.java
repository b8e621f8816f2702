package io.parkplan.engine.exact;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.schedule.Day;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * One run of the exact engine. Each round raises the incumbent with a heuristic, tunes a relaxation
 * on a finer grid, and makes passes of the tree search with ever lower thresholds. Every finished
 * pass lowers the bound, so a run that is cut short still has a good one. The rounds are measured
 * in evaluations and never by the clock, so an effort budget repeats exactly.
 */
final class ExactRun {
  private static final int FIRST_SLOTS_PER_NODE = 6;

  /** Changing queues make a proof much longer, so a closer first bound pays. */
  private static final int CARE_WITH_CURVES = 2;

  /** So many strides from the incumbent, passes are a quicker way to a proof than a finer grid. */
  private static final double LAST_STRIDES = 3;

  private static final int MOST_SLOTS = 8192;
  private static final int FEWEST_TUNING_STEPS = 4;
  private static final int MOST_TUNING_STEPS = 40;
  private static final int PASS_STEPS_A_HEURISTIC_STEP = 200;
  private static final long LEAST_PASS_EFFORT = 20_000;
  private static final long MOST_FIRST_HEURISTIC_EFFORT = 5000;

  private final Search search;
  private final Engine heuristic;
  private final NodeGraph graph;
  private final Quotas quotas;
  private final NgMemory recall;
  private final Gap gap;
  private final StateMemory memory;
  private final SplittableRandom seeds;
  private final long tableBytes;
  private Prices prices;
  private int slots;
  private long lastPassEffort;
  private double stride;

  ExactRun(Search search, Engine heuristic, long mostBytes) {
    this.search = search;
    this.heuristic = heuristic;
    graph = new NodeGraph(search.day());
    quotas = new Quotas(graph);
    recall = new NgMemory(graph);
    gap = new Gap(search, quotas);
    seeds = new SplittableRandom(search.seed());
    tableBytes = mostBytes / 3;
    memory =
        new StateMemory(
            new Dominance(graph, quotas),
            new Usage(search.day(), quotas).key().length,
            mostBytes - tableBytes);
    KnapsackBound knapsack = new KnapsackBound(graph, quotas);
    gap.lowerBoundTo(knapsack.value());
    prices = knapsack.prices();
  }

  void run() {
    long stops = graph.stops().length;
    improveIncumbent(Math.min(MOST_FIRST_HEURISTIC_EFFORT, 2 * stops * stops));
    while (!isDone()) {
      long roundStart = search.evaluations();
      Relaxation relaxation = refine();
      long tuned = search.evaluations();
      // While the grid can be finer, that is soon a better use of the effort than more passes.
      long passEffort = 2L * slots < mostSlots() ? (tuned - roundStart) / 4 : tuned;
      boolean near = false;
      while (!isDone() && (near || search.evaluations() - tuned <= passEffort)) {
        long before = search.evaluations();
        near = pass(relaxation) && gap.bound() - gap.incumbent() < LAST_STRIDES * stride;
        if (!isDone()) {
          improveIncumbent((search.evaluations() - before) / PASS_STEPS_A_HEURISTIC_STEP);
        }
      }
    }
    gap.report();
  }

  private boolean isDone() {
    return gap.isClosed() || search.isOver();
  }

  private void improveIncumbent(long effort) {
    long allowed = Math.min(effort, (search.budget().effortLimit() - search.evaluations()) / 2);
    Day day = search.day();
    Search trial =
        new Search(
            day,
            seeds.nextLong(),
            Budget.effort(Math.max(1, allowed)),
            Settings.of(heuristic, Map.of()),
            found -> gap.offer(found.route().stream().mapToInt(day::indexOf).toArray()),
            search::isOver);
    heuristic.search(trial);
    search.count(trial.evaluations());
  }

  private int mostSlots() {
    long fit = tableBytes / Relaxation.BYTES_PER_CELL / recall.stateCount();
    return (int) Math.max(1, Math.min(MOST_SLOTS, fit - 2));
  }

  private Relaxation refine() {
    boolean first = slots == 0;
    int nodes = graph.size() + 1;
    int care = graph.queuesVary() ? CARE_WITH_CURVES : 1;
    slots = Math.min(mostSlots(), first ? care * FIRST_SLOTS_PER_NODE * (nodes + 2) : 4 * slots);
    TimeGrid grid = new TimeGrid(search.day().timing(), slots);
    Relaxation relaxation = new Relaxation(graph, recall, grid, tableBytes);
    long wanted = first ? 2L * care * nodes : search.evaluations() / 4 / nodes / grid.slots();
    int steps =
        (int) Math.max(FEWEST_TUNING_STEPS, Math.min((long) care * MOST_TUNING_STEPS, wanted));
    prices = new PriceTuner(relaxation, quotas, gap).tune(prices, steps, first ? 0.5 : 0.2, search);

    return relaxation;
  }

  /**
   * Lowers the threshold by a stride that makes each pass a few times the work of the last. False
   * if the pass was cut short.
   */
  private boolean pass(Relaxation relaxation) {
    double width = gap.bound() - gap.incumbent();
    stride = stride == 0 ? width / 8 : Math.max(quotas.tolerance(), Math.min(stride, width));
    long before = search.evaluations();
    boolean finished =
        new TreeSearch(relaxation, quotas, prices, memory, gap)
            .run(gap.bound() - stride, LEAST_PASS_EFFORT + 8 * lastPassEffort, search);
    long effort = search.evaluations() - before;
    if (!finished) {
      stride /= 2;
    } else if (effort <= 2 * lastPassEffort) {
      stride *= 1.5;
    }
    lastPassEffort = effort;
    return finished;
  }
}
