package io.parkplan.engine.exact;

import io.parkplan.schedule.Step;
import io.parkplan.schedule.Timing;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;

/** For a party that arrives within a slot: how each stop can go. */
final class SlotStops {
  private static final double JUST_AFTER = 1e-11;

  /**
   * A moment of arriving, counted from the slot's start, with the queue and the departure that
   * follow.
   */
  record SlotVisit(double late, double queue, double departure) {}

  /**
   * A part of a slot in which the queue and the departure are linear or concave, so that its two
   * ends bound it.
   */
  record Piece(SlotVisit early, SlotVisit late, int firstSlot, int lastSlot) {}

  private final NodeGraph graph;
  private final Timing timing;
  private final Step step;
  private final TimeGrid grid;

  /** By stop, the moments at which pieces end. */
  private final double[][] cuts;

  SlotStops(NodeGraph graph, TimeGrid grid) {
    this.graph = graph;
    this.grid = grid;
    timing = graph.day().timing();
    step = new Step(timing);
    cuts = new double[graph.day().stopCount()][];
    for (int stop : graph.stops()) {
      double[] windows = timing.windows(stop);
      for (int i = 1; i < windows.length; i += 2) {
        windows[i] += Timing.TOLERANCE;
      }
      cuts[stop] =
          DoubleStream.concat(Arrays.stream(windows), Arrays.stream(timing.bends(stop)))
              .sorted()
              .distinct()
              .toArray();
    }
  }

  /** Hands over the pieces in which the line can be joined, and the stop ends in time. */
  void forEachPiece(int stop, int slot, Consumer<Piece> action) {
    double[] own = cuts[stop];
    double from = grid.time(slot);
    double ends = grid.time(slot + 1);
    int found = Arrays.binarySearch(own, from);
    for (int cut = found < 0 ? -found - 1 : found; ; cut++) {
      boolean last = cut == own.length || own[cut] >= ends;
      double to = last ? ends : own[cut];
      if (from <= to && step.takeOnTheSpot(from, stop) && grid.covers(step.departure())) {
        SlotVisit early = visit(slot);
        step.takeOnTheSpot(to, stop);
        SlotVisit late = visit(slot);
        action.accept(
            new Piece(
                early,
                late,
                grid.slot(early.departure()),
                grid.lastSlot(early.departure(), late.departure())));
      }
      if (last) {
        return;
      }
      from = to + JUST_AFTER;
    }
  }

  private SlotVisit visit(int slot) {
    // Rounding must not end a stop before it began.
    return new SlotVisit(
        step.arrival() - grid.time(slot),
        Math.max(0, step.queueMinutes()),
        Math.max(step.join(), step.departure()));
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
