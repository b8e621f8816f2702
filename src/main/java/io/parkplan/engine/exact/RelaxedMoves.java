package io.parkplan.engine.exact;

import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;

/**
 * Walks and stops between the slots of a grid. Within a slot, what is left to earn is bounded by a
 * line that falls at the slot's <em>slope</em>. A move leads from any moment of one slot to each
 * slot that it can reach, and its gain is the most that it can make of the two lines. So a route
 * gains a little time by rounding, but pays about what that is worth. Any slopes from 0 up give a
 * true bound, and those near the real worth of a minute a tight one.
 */
final class RelaxedMoves {
  /** The share of the day over which a slope is measured, on either side. */
  private static final double REACH = 0.025;

  /** Takes a move's last slot and its gain. */
  interface Ending {
    void accept(int slot, double gain);
  }

  private final NodeGraph graph;
  private final Day day;
  private final TimeGrid grid;
  private final SlotWalks walks;
  private final SlotStops stops;
  private final double[] slopes;

  RelaxedMoves(NodeGraph graph, TimeGrid grid, long mostBytes) {
    this.graph = graph;
    this.grid = grid;
    day = graph.day();
    walks = new SlotWalks(graph, grid, mostBytes);
    stops = new SlotStops(graph, grid);
    slopes = new double[grid.slots()];
  }

  SlotStops stops() {
    return stops;
  }

  SlotWalks.WalkTable walks(int slot) {
    return walks.at(slot);
  }

  /** Moves the slopes towards those of the most that could be earned from each slot. */
  void fitSlopes(double[] most, double weight) {
    int last = most.length - 1;
    while (last > 0 && most[last] == Double.NEGATIVE_INFINITY) {
      last--;
    }
    int reach = 1 + (int) (REACH * last);
    for (int slot = 0; slot < slopes.length; slot++) {
      int to = Math.min(last, slot + reach);
      int from = Math.max(0, Math.min(slot, last) - reach);
      double slope = (most[from] - most[to]) / ((to - from) * grid.slotMinutes());
      slopes[slot] += weight * ((slope > 0 && Double.isFinite(slope) ? slope : 0) - slopes[slot]);
    }
  }

  /** How far a slot's line has fallen by a time. */
  double fall(int slot, double time) {
    return slopes[slot] * (time - grid.time(slot));
  }

  /** The gain of a walk of at least so many minutes from one slot to another. */
  double walkGain(int slot, int next, double minutes) {
    double steeper = slopes[slot] - slopes[next];
    return (steeper > 0 ? steeper * grid.slotMinutes() : 0)
        - day.walkCost() * minutes
        - fall(next, grid.time(slot) + minutes);
  }

  /** The gain of going to the exit; negative infinity if it is too late for that. */
  double exitGain(int node, int slot, SlotWalks.WalkTable table) {
    Timing timing = day.timing();
    if (!grid.covers(timing.exit(graph.exit(node), grid.time(slot)))) {
      return Double.NEGATIVE_INFINITY;
    }
    return slopes[slot] * grid.slotMinutes()
        - day.walkCost() * table.minutes[node * (graph.size() + 1) + graph.size()];
  }

  /** Hands over each slot in which a stop can end, with the gain before its pay. */
  void forEachEnding(int stop, int slot, Ending ending) {
    stops.forEachPiece(
        stop,
        slot,
        piece -> {
          for (int next = piece.firstSlot(); next <= piece.lastSlot(); next++) {
            ending.accept(
                next, Math.max(gain(piece.early(), slot, next), gain(piece.late(), slot, next)));
          }
        });
  }

  private double gain(SlotStops.SlotVisit visit, int slot, int next) {
    return slopes[slot] * visit.late()
        - day.queueCost() * visit.queue()
        - fall(next, visit.departure());
  }
}
