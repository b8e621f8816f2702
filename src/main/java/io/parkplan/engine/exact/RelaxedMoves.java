package io.parkplan.engine.exact;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.Arrays;

/**
 * Walks and stops on a grid of times. Each starts when its slot does and costs the least that it
 * could anywhere in the slot, so it ends no later than the real one and costs no more.
 */
final class RelaxedMoves {
  private final NodeGraph network;
  private final Day day;
  private final Timing timing;
  private final TimeGrid grid;
  private final double[] steadyUntil;

  RelaxedMoves(NodeGraph network, TimeGrid grid) {
    this.network = network;
    this.grid = grid;
    day = network.day();
    timing = day.timing();
    SpeedChanges changes = new SpeedChanges(day);
    steadyUntil = new double[grid.slots()];
    Arrays.setAll(steadyUntil, slot -> changes.next(grid.time(slot)) - grid.slotMinutes());
  }

  double arrival(int slot, double metres) {
    return timing.walk(grid.time(slot), metres);
  }

  /** Where the speed changes on the way, setting off later in the slot may shorten the walk. */
  double walkCost(int slot, double arrival) {
    double minutes = arrival - grid.time(slot);
    return day.walkCost()
        * (arrival <= steadyUntil[slot] ? minutes : Math.max(0, minutes - grid.slotMinutes()));
  }

  /** What going to the exit earns; negative infinity if it is too late for that. */
  double exitGain(int node, int slot) {
    double exit = arrival(slot, network.metresToExit(node));
    return grid.covers(exit) ? -walkCost(slot, exit) : Double.NEGATIVE_INFINITY;
  }

  /** When a stop starts; positive infinity if its line cannot be joined within the slot. */
  double start(int stop, int slot) {
    double join = timing.join(stop, grid.time(slot));
    return join < grid.time(slot + 1)
        ? Math.max(join, timing.start(stop, join))
        : Double.POSITIVE_INFINITY;
  }

  double departure(int stop, double start) {
    return start + timing.minutes(stop);
  }

  double queueCost(int stop, int slot, double start) {
    return day.queueCost() * Math.max(timing.leastQueue(stop), start - grid.time(slot + 1));
  }

  /** Whether a stop can end in the slot in which it is joined. */
  boolean isInstant(int stop) {
    return isWithinSlot(timing.leastQueue(stop) + timing.minutes(stop));
  }

  /** Whether a stop could be made again and again within one slot. Such a stop must not pay. */
  boolean canLoop(int stop) {
    return isInstant(stop)
        && isWithinSlot(
            network.leastMetresTo(stop, this::hasInstantLine) * timing.leastMinutesPerMetre());
  }

  private boolean hasInstantLine(int node) {
    return node != network.start() && Arrays.stream(network.lines(node)).anyMatch(this::isInstant);
  }

  private boolean isWithinSlot(double minutes) {
    return minutes < grid.slotMinutes() + Timing.TOLERANCE;
  }
}
