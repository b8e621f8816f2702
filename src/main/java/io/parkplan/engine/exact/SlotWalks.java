package io.parkplan.engine.exact;

import io.parkplan.schedule.Timing;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * For a party that sets off within a slot: the least minutes of each walk, and the slots in which
 * it can end.
 */
final class SlotWalks {
  /** Where a walk changes within a slot, the slot is cut into so many parts. */
  private static final int PARTS = 8;

  private static final int BYTES_A_WALK = 12;

  /**
   * By {@code from * (nodes + 1) + to}, where the last goal is the exit. The walk ends from {@code
   * first} to {@code last} slots later.
   */
  static final class WalkTable {
    final double[] minutes;
    final short[] first;
    final short[] last;

    private WalkTable(int size) {
      minutes = new double[size];
      first = new short[size];
      last = new short[size];
    }
  }

  private final NodeGraph graph;
  private final Timing timing;
  private final TimeGrid grid;
  private final double[] steadyUntil;
  private final @Nullable WalkTable[] tables;
  private long tablesLeft;

  /** The last table in which no walk met a change, and until when that is so. */
  private @Nullable WalkTable steady;

  private double steadyEnds;
  private double longest;

  SlotWalks(NodeGraph graph, TimeGrid grid, long mostBytes) {
    this.graph = graph;
    this.grid = grid;
    timing = graph.day().timing();
    WalkChanges changes = new WalkChanges(graph.day());
    steadyUntil = new double[grid.slots()];
    Arrays.setAll(steadyUntil, slot -> changes.steadyUntil(grid.time(slot)));
    tables = new WalkTable[grid.slots()];
    tablesLeft = 1 + mostBytes / BYTES_A_WALK / (graph.size() + 1) / (graph.size() + 1);
  }

  WalkTable at(int slot) {
    WalkTable table = tables[slot];
    if (table != null) {
      return table;
    }
    if (steady != null
        && steadyUntil[slot] == steadyEnds
        && grid.time(slot + 1) + longest <= steadyEnds) {
      tables[slot] = steady;
      return steady;
    }
    table = measure(slot);
    if (tablesLeft-- > 0) {
      tables[slot] = table;
    }
    return table;
  }

  private WalkTable measure(int slot) {
    int width = graph.size() + 1;
    WalkTable table = new WalkTable(width * width);
    double most = 0;
    for (int from = 0; from < width; from++) {
      for (int to = 0; to < width; to++) {
        int origin = graph.exit(from);
        int goal = to < graph.size() ? graph.entry(to) : timing.exitSpot();
        double soonest = timing.arrival(origin, goal, grid.time(slot));
        double latest = timing.arrival(origin, goal, grid.time(slot + 1));
        int walk = from * width + to;
        table.minutes[walk] =
            latest <= steadyUntil[slot]
                ? soonest - grid.time(slot)
                : leastMinutes(origin, goal, slot);
        table.first[walk] = slotsAfter(slot, soonest);
        table.last[walk] = (short) Math.max(table.first[walk], slotsAfter(slot, latest - 1e-11));
        most = Math.max(most, latest - grid.time(slot + 1));
      }
    }
    // Changes after the end of the day are not listed, so a table that reaches past it serves no
    // other slot.
    if (grid.time(slot + 1) + most <= Math.min(steadyUntil[slot], timing.leave())) {
      steady = table;
      steadyEnds = steadyUntil[slot];
      longest = most;
    }
    return table;
  }

  private short slotsAfter(int slot, double time) {
    return (short) Math.min(grid.slots(), (time - grid.time(slot)) / grid.slotMinutes());
  }

  /**
   * Nobody arrives sooner by leaving later, so a walk is at most a part shorter than at that part's
   * start.
   */
  private double leastMinutes(int origin, int goal, int slot) {
    double part = grid.slotMinutes() / PARTS;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < PARTS; i++) {
      double time = grid.time(slot) + i * part;
      least = Math.min(least, timing.arrival(origin, goal, time) - time - part);
    }
    return Math.max(least, timing.leastWalk(origin, goal));
  }
}
