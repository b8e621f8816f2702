package io.parkplan.engine.circuit;

import io.parkplan.engine.Search;
import io.parkplan.engine.edit.Dice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Races circuits against each other. It anneals many starts briefly, and gives ever longer coolings
 * to ever fewer of them.
 */
public final class CircuitSearch {
  /** Temperatures, in mean prizes: for a new start, for a good circuit, and at the end. */
  private static final double HOT = 1.0;

  private static final double WARM = 0.6;
  private static final double COLD = 0.08;

  /** The length of a new start's cooling, and the share of the budget for all of them. */
  private static final double STEPS_PER_NODE = 6;

  private static final double EXPLORE = 0.3;

  /** The width of the time price: at first as a share of the day, and in the end in stops. */
  private static final double WIDE = 0.5;

  private static final double NARROW = 20;

  private static final int ROUNDS = 3;
  private static final int LARGEST_FIELD = 200;
  private static final int MOST_SEEDS = 6;
  private static final int BATCH = 16;

  @SuppressWarnings("ArrayRecordComponent") // Entrants are never compared for equality.
  private record Entrant(int[] nodes, double fitness, double priceLevel) {}

  private final CircuitMap map;
  private final Search search;
  private final Dice dice;
  private final BooleanSupplier over;
  private final Circuit circuit;
  private final TimePrice price;
  private final Descent descent;
  private final Kicks kicks;
  private final double meanPrize;
  private Entrant best = new Entrant(new int[0], Double.NEGATIVE_INFINITY, 0);

  public CircuitSearch(CircuitMap map, Search search, Dice dice, BooleanSupplier over) {
    this.map = map;
    this.search = search;
    this.dice = dice;
    this.over = over;
    circuit = new Circuit(map);
    price = new TimePrice(map.budget);
    descent = new Descent(map, circuit, price);
    kicks = new Kicks(map, circuit, descent, dice);
    meanPrize = Math.max(1e-9, Arrays.stream(map.prizes).map(Math::abs).sum() / map.count);
  }

  /**
   * Searches until that share of the budget is spent, and hands over each best route yet. It gives
   * up at once if the required nodes do not fit.
   */
  public void run(double share, Consumer<int[]> found) {
    List<Entrant> field = new ArrayList<>();
    double level = meanPrize * map.count / Math.max(1e-9, map.budget) / 4;
    do {
      scatter(level);
      Entrant entrant =
          cool(
              HOT,
              (long) (STEPS_PER_NODE * (20 + circuit.size)),
              search.shareSpent() + EXPLORE * share / 3);
      level = price.level;
      if (best.fitness() == Double.NEGATIVE_INFINITY && entrant.fitness() == best.fitness()) {
        return;
      }
      report(entrant, found);
      field.add(entrant);
      if (field.size() > LARGEST_FIELD) {
        field.remove(Collections.min(field, Comparator.comparingDouble(Entrant::fitness)));
      }
    } while (search.shareSpent() < EXPLORE * share && !over.getAsBoolean());
    int starts = field.size();
    for (int round = 1; round <= ROUNDS; round++) {
      field.sort(Comparator.comparingDouble(Entrant::fitness).reversed());
      int kept =
          Math.min(
              field.size(), (int) Math.round(Math.pow(starts, (double) (ROUNDS - round) / ROUNDS)));
      field.subList(kept, field.size()).clear();
      for (int i = 0; i < kept && !over.getAsBoolean(); i++) {
        Entrant entrant = field.get(i);
        circuit.load(entrant.nodes());
        price.level = entrant.priceLevel();
        double left = share - search.shareSpent();
        double end = search.shareSpent() + left / ((ROUNDS - round + 1) * kept - i);
        Entrant cooled = cool(WARM, Long.MAX_VALUE, end);
        field.set(i, cooled.fitness() > entrant.fitness() ? cooled : entrant);
        report(cooled, found);
      }
    }
  }

  private void report(Entrant entrant, Consumer<int[]> found) {
    if (entrant.fitness() > best.fitness()) {
      best = entrant;
      found.accept(Arrays.stream(best.nodes()).map(node -> map.stops[node]).toArray());
    }
  }

  /** Grows a new circuit from the required nodes and a few others. */
  private void scatter(double level) {
    circuit.load(new int[0]);
    price.level = level;
    price.width = WIDE * map.budget + 1e-9;
    for (int node = 0; node < map.count; node++) {
      if (map.required[node]) {
        kicks.graft(node, 1);
      }
    }
    for (int seeds = 1 + dice.below(MOST_SEEDS); seeds > 0; seeds--) {
      kicks.graft(dice.below(map.count), 1 + dice.below(1 + map.count / 10));
    }
    descent.run();
    circuit.commit();
  }

  /**
   * One cooling, which ends after so many steps or at that share of the budget. Its best circuit in
   * time is the result.
   */
  private Entrant cool(double hot, long steps, double deadline) {
    Entrant record = new Entrant(new int[0], Double.NEGATIVE_INFINITY, price.level);
    double begin = search.shareSpent();
    double progress = 0;
    for (long step = 0; progress < 1 && !over.getAsBoolean(); step += BATCH) {
      double temperature = meanPrize * hot * StrictMath.pow(COLD / hot, progress);
      price.width =
          (map.budget + 1e-9)
              * WIDE
              * StrictMath.pow(Math.min(1, NARROW / circuit.size / WIDE), progress);
      price.follow(circuit.minutes(), 1e-6 * meanPrize / (map.budget + 1e-9));
      if (step % (16 * BATCH) == 0) {
        circuit.spreadRanks();
      }
      long batch = Math.min(BATCH, search.budget().effortLimit() - search.evaluations());
      for (int i = 0; i < batch; i++) {
        double before = descent.value();
        kicks.apply();
        descent.run();
        if (circuit.minutes() <= map.budget
            && circuit.fitness() > record.fitness() + 1e-9 * meanPrize) {
          record = new Entrant(circuit.nodes(), circuit.fitness(), price.level);
        }
        double loss = before - descent.value();
        if (loss <= 0 || (loss < 20 * temperature && loss < temperature * dice.exponential())) {
          circuit.commit();
        } else {
          circuit.rollBack();
        }
      }
      search.count(batch);
      progress =
          Math.max(
              (double) step / steps,
              deadline > begin ? (search.shareSpent() - begin) / (deadline - begin) : 1);
    }
    shrinkToFit();
    return circuit.minutes() <= map.budget && circuit.fitness() > record.fitness()
        ? new Entrant(circuit.nodes(), circuit.fitness(), record.priceLevel())
        : record;
  }

  /** Raises the price of time until the circuit is short enough. */
  private void shrinkToFit() {
    for (int tries = 0; circuit.minutes() > map.budget && tries < 100; tries++) {
      price.level *= 1 + 0.01 * (1 + tries);
      for (int node : circuit.nodes()) {
        if (circuit.minutes() > map.budget) {
          descent.wake(node);
          descent.run();
        }
      }
      circuit.commit();
    }
  }
}
