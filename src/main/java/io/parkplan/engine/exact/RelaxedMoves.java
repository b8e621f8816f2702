package io.parkplan.engine.exact;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Step;
import io.parkplan.schedule.Timing;
import java.util.Arrays;

/**
 * Walks and stops on a grid of times. Each starts when its slot does and costs the least that it
 * could anywhere in the slot, so it ends no later than the real one and costs no more.
 */
final class RelaxedMoves {
  private final NodeGraph graph;
  private final Day day;
  private final Timing timing;
  private final Step step;
  private final TimeGrid grid;
  private final double[] steadyUntil;

  RelaxedMoves(NodeGraph graph, TimeGrid grid) {
    this.graph = graph;
    this.grid = grid;
    day = graph.day();
    timing = day.timing();
    step = new Step(timing);
    WalkChanges changes = new WalkChanges(day);
    steadyUntil = new double[grid.slots()];
    Arrays.setAll(steadyUntil, slot -> changes.steadyUntil(grid.time(slot)) - grid.slotMinutes());
  }

  /** When a walk between two nodes ends. */
  double arrival(int from, int to, int slot) {
    return timing.arrival(graph.exit(from), graph.entry(to), grid.time(slot));
  }

  /** What a walk between two nodes costs, given its {@link #arrival}. */
  double walkCost(int from, int to, int slot, double arrival) {
    return cost(slot, arrival, graph.leastWalksFrom(from)[to]);
  }

  /** Where walks change on the way, setting off later in the slot may shorten this one. */
  private double cost(int slot, double arrival, double leastMinutes) {
    double minutes = arrival - grid.time(slot);
    double shortest = arrival <= steadyUntil[slot] ? minutes : minutes - grid.slotMinutes();
    return day.walkCost() * (shortest > leastMinutes ? shortest : leastMinutes);
  }

  /** What going to the exit earns; negative infinity if it is too late for that. */
  double exitGain(int node, int slot) {
    double exit = timing.exit(graph.exit(node), grid.time(slot));
    return grid.covers(exit) ? -cost(slot, exit, 0) : Double.NEGATIVE_INFINITY;
  }

  /** When a stop is over; positive infinity if its line cannot be joined within the slot. */
  double departure(int stop, int slot) {
    boolean joined = step.takeOnTheSpot(grid.time(slot), stop) && step.join() < grid.time(slot + 1);
    // Rounding must not end a stop in an earlier slot than it began in.
    return joined ? Math.max(step.join(), step.departure()) : Double.POSITIVE_INFINITY;
  }

  /** What the queue costs of a stop that is joined in that slot and over at that time. */
  double queueCost(int stop, int slot, double departure) {
    double start = departure - timing.minutes(stop);
    return day.queueCost() * Math.max(timing.leastQueue(stop), start - grid.time(slot + 1));
  }

  /** Whether a stop can end in the slot in which it is joined. */
  boolean isInstant(int stop) {
    return isWithinSlot(timing.leastQueue(stop) + timing.minutes(stop));
  }

  /** Whether a stop could be made again and again within one slot. Such a stop must not pay. */
  boolean canLoop(int stop) {
    return isInstant(stop) && isWithinSlot(graph.leastWalkTo(stop, this::hasInstantLine));
  }

  private boolean hasInstantLine(int node) {
    return node != graph.start() && Arrays.stream(graph.lines(node)).anyMatch(this::isInstant);
  }

  private boolean isWithinSlot(double minutes) {
    return minutes < grid.slotMinutes() + Timing.TOLERANCE;
  }
}
