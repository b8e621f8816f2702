package io.parkplan.engine.kernel;

import io.parkplan.engine.Search;
import io.parkplan.engine.edit.Dice;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Step;
import io.parkplan.schedule.Timing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a route by a beam search along the clock: for each stop and slot of the day it keeps the
 * best way to be done there by then. Insertion cannot see which area of the park should come at
 * which hour; this can, and leaves the detail to annealing.
 */
final class BeamSearch {
  private static final int SLOTS_PER_STOP = 2;

  /** The routes carried on from each slot, and the next stops tried for each. */
  private static final int WIDTH = 50;

  private static final int BRANCHES = 24;

  /** The most by which a reward is raised or lowered at random. */
  private static final double BLUR = 0.3;

  /** How much a route is marked down for stops that it could also have made later. */
  private static final double FORGONE = 0.3;

  private static final int MOST_SLOTS = 300;

  private final DayTables tables;
  private final Timing timing;
  private final Step step;
  private final Day day;
  private final Dice dice;
  private final StopCounts tally;
  private final double[] bias;

  /** By slot, then by the stop's place in {@link DayTables#stops}. */
  private @Nullable Label[][] table = new Label[0][];

  private final int[] column;
  private double slotMinutes;
  private double timePrice;

  /** A route so far. Its promise, by which labels compete, also counts the time that it took. */
  private record Label(
      @Nullable Label before, int stop, int spot, double time, double value, double promise) {}

  private double forgone;

  BeamSearch(DayTables tables, Dice dice) {
    this.tables = tables;
    this.dice = dice;
    timing = tables.timing;
    step = new Step(timing);
    day = tables.day;
    tally = new StopCounts(tables);
    bias = new double[day.stopCount()];
    column = new int[day.stopCount()];
    for (int i = 0; i < tables.stops.length; i++) {
      column[tables.stops[i]] = i;
    }
  }

  /**
   * Builds a route with the rewards blurred at random, so that each call finds another.
   *
   * @param length about how many stops a good route has
   * @param fitness about what it earns
   */
  int[] route(int length, double fitness, Search search, BooleanSupplier over) {
    int slots = Math.min(MOST_SLOTS, SLOTS_PER_STOP * (length + 1));
    double span = Math.max(1e-9, timing.leave() - timing.arrive());
    slotMinutes = span / slots;
    timePrice = Math.max(0, fitness) / span;
    double blur = BLUR * dice.share();
    for (int stop : tables.stops) {
      bias[stop] = 1 + blur * (2 * dice.share() - 1);
    }

    table = new Label[slots + 1][tables.stops.length];
    Label best = new Label(null, -1, timing.startSpot(), timing.arrive(), 0, 0);
    extend(best, -1, tables.stops, Integer.MAX_VALUE);
    for (int slot = 0; slot <= slots && !over.getAsBoolean(); slot++) {
      List<Label> labels = beam(slot);
      for (Label label : labels) {
        best = label.value() > best.value() ? label : best;
        if (slot < slots) {
          extend(label, slot, tables.near(label.spot()), BRANCHES);
        }
      }
      search.count(
          Math.min(labels.size() / 8, search.budget().effortLimit() - search.evaluations()));
    }
    IntStream.Builder backwards = IntStream.builder();
    for (Label label = best; label.before() != null; label = label.before()) {
      backwards.add(label.stop());
    }
    int[] stops = backwards.build().toArray();
    return IntStream.range(0, stops.length).map(i -> stops[stops.length - 1 - i]).toArray();
  }

  private List<Label> beam(int slot) {
    List<Label> labels = new ArrayList<>();
    for (Label label : table[slot]) {
      if (label != null) {
        labels.add(label);
      }
    }
    if (labels.size() <= WIDTH) {
      return labels;
    }
    labels.sort(Comparator.comparingDouble(label -> -label.promise()));
    return labels.subList(0, WIDTH);
  }

  private void extend(Label label, int slot, int[] choice, int branches) {
    forgone = 0;
    for (Label each = label; each.before() != null; each = each.before()) {
      forgone += tally.add(each.stop()) * stillOpen(each.stop(), label.time());
    }
    int left = branches;
    for (int i = 0; i < choice.length && left > 0; i++) {
      int stop = choice[i];
      if (label.time() <= tables.shuts[stop] && tally.allows(stop) && offer(label, slot, stop)) {
        left--;
      }
    }
    for (Label each = label; each.before() != null; each = each.before()) {
      tally.remove(each.stop());
    }
  }

  /** The share of a stop's hours that is still to come: taking it now forgoes taking it then. */
  private double stillOpen(int stop, double time) {
    double left = tables.shuts[stop] - time;
    return left > 0 ? left / (tables.shuts[stop] - tables.opens[stop]) : 0;
  }

  /** Offers the route with one more stop; false if the party would be too late or far too early. */
  private boolean offer(Label label, int slot, int stop) {
    if (!step.take(label.spot(), label.time(), stop)) {
      return false;
    }
    double time = step.departure();
    int spot = step.spot();
    if (time + tables.minutesTo(timing.exitSpot())[spot] > timing.leave() + Timing.TOLERANCE) {
      return false;
    }
    double value =
        label.value()
            + bias[stop] * tally.gain(stop)
            + 2 * timePrice * (time - step.join()) * tally.meets(stop)
            - day.walkCost() * step.walkMinutes()
            - day.queueCost() * step.queueMinutes();
    int next =
        Math.min(
            table.length - 1, Math.max(slot + 1, (int) ((time - timing.arrive()) / slotMinutes)));
    Label rival = table[next][column[stop]];
    double promise =
        value - timePrice * time - FORGONE * (forgone + tally.gain(stop) * stillOpen(stop, time));
    if (rival == null || promise > rival.promise()) {
      table[next][column[stop]] = new Label(label, stop, spot, time, value, promise);
    }
    return step.freeMinutes() < 2 * slotMinutes;
  }
}
