package io.parkplan.engine.circuit;

import io.parkplan.engine.edit.Dice;
import java.util.Arrays;

/** Changes that throw a circuit out of its local optimum, for a descent to mend. */
final class Kicks {
  /** The shares of the kicks. The rest are double bridges. */
  private static final double REBUILD = 0.3;

  private static final double GRAFT = 0.3;
  private static final double PRUNE = 0.25;

  /** The chance that a graft or a pruning takes a whole region. */
  private static final double LARGE = 0.03;

  /** The chance that the descent must keep a small graft. */
  private static final double LOCK = 0.7;

  private static final int STRETCH = 8;

  private final CircuitMap map;
  private final Circuit circuit;
  private final Descent descent;
  private final Dice dice;
  private final int[] batch;

  Kicks(CircuitMap map, Circuit circuit, Descent descent, Dice dice) {
    this.map = map;
    this.circuit = circuit;
    this.descent = descent;
    this.dice = dice;
    batch = new int[map.count];
  }

  void apply() {
    double draw = dice.share();
    if (draw < GRAFT || circuit.size < 8) {
      graft(draw(false), extent());
    } else if (draw < GRAFT + PRUNE) {
      prune();
    } else if (draw < GRAFT + PRUNE + REBUILD) {
      rebuild();
    } else {
      exchange();
    }
  }

  /** How many nodes to add or drop at once: mostly a few, and now and then a whole region. */
  private int extent() {
    double share = dice.share();
    return 1 + (int) (share * share * (dice.chance(LARGE) ? 10 + 0.15 * circuit.size : STRETCH));
  }

  /** A node that is in the circuit, or one that is not; any node if there is hardly such a one. */
  private int draw(boolean inside) {
    int node = dice.below(map.count);
    for (int tries = 0; tries < 50 && circuit.has[node] != inside; tries++) {
      node = dice.below(map.count);
    }
    return node;
  }

  /** Adds a node and so many of those around it, whether or not they pay. */
  void graft(int first, int extent) {
    if (circuit.has[first]) {
      return;
    }
    boolean lock = dice.chance(LOCK);
    int size = 0;
    batch[size++] = first;
    place(first, lock);
    for (int i = 0; i < size; i++) {
      int[] neighbours = map.neighbours[batch[i]];
      for (int k = 0; k < 5 && size < extent; k++) {
        int node = neighbours[k];
        if (!circuit.has[node]) {
          place(node, lock && extent <= STRETCH);
          batch[size++] = node;
        }
      }
    }
  }

  /** Drops a stretch, and keeps it out for now. */
  private void prune() {
    int size = cut(draw(true), extent(), 0);
    for (int i = 0; i < size; i++) {
      descent.lock(batch[i]);
    }
  }

  /**
   * Drops a few stretches that lie near each other, and puts their nodes back in a random order.
   */
  private void rebuild() {
    int centre = draw(true);
    int size = cut(centre, 1 + dice.below(STRETCH), 0);
    int stretches = dice.below(3);
    for (int node : map.neighbours[centre]) {
      if (stretches > 0 && circuit.has[node]) {
        size = cut(node, 1 + dice.below(STRETCH), size);
        stretches--;
      }
    }
    double share = 2 * dice.share();
    for (; size > 0; size--) {
      int index = dice.below(size);
      if (dice.chance(share)) {
        place(batch[index], false);
      }
      batch[index] = batch[size - 1];
    }
  }

  /**
   * Moves a stretch around a node from the circuit to the batch, and returns the batch's new size.
   */
  private int cut(int around, int length, int batchSize) {
    int size = batchSize;
    int node = around;
    if (circuit.has[node]) {
      for (int back = dice.below(length); back > 0; back--) {
        node = circuit.previous[node];
      }
      for (int left = Math.min(length, circuit.size); left > 0; left--) {
        int after = circuit.next[node];
        if (!map.required[node]) {
          descent.remove(node);
          batch[size++] = node;
        }
        node = after;
      }
    }
    return size;
  }

  /** Cuts four legs near one node, and joins the pieces in another order: a double bridge. */
  private void exchange() {
    int origin = draw(true);
    int[] cuts = new int[4];
    int found = 0;
    for (int node = origin, tries = 0;
        found < cuts.length && tries < 30 && circuit.has[origin];
        tries++) {
      node = map.neighbours[node][dice.below(map.neighbours[node].length)];
      boolean usable = circuit.has[node] && circuit.next[node] != map.link;
      for (int i = 0; i < found; i++) {
        usable &= cuts[i] != node;
      }
      if (usable) {
        int at = found++;
        for (; at > 0 && circuit.isBetween(map.link, node, cuts[at - 1]); at--) {
          cuts[at] = cuts[at - 1];
        }
        cuts[at] = node;
      }
    }
    if (found == cuts.length) {
      int[] after = Arrays.stream(cuts).map(node -> circuit.next[node]).toArray();
      descent.flip(cuts[0], after[0], cuts[3], after[3]);
      descent.flip(cuts[0], cuts[3], after[2], cuts[2]);
      descent.flip(cuts[3], cuts[2], after[1], cuts[1]);
      descent.flip(cuts[2], cuts[1], after[0], after[3]);
    }
  }

  /**
   * Inserts a node on the cheapest leg at one of its neighbours, or anywhere if none is in the
   * circuit.
   */
  private void place(int node, boolean lock) {
    int best = -1;
    double least = CircuitMap.BARRED / 2;
    for (int other : map.neighbours[node]) {
      if (circuit.has[other]) {
        int before = circuit.previous[other];
        double ahead = detour(node, other);
        double behind = detour(node, before);
        if (Math.min(ahead, behind) < least) {
          least = Math.min(ahead, behind);
          best = ahead < behind ? other : before;
        }
      }
    }
    if (best < 0) {
      for (int other = circuit.next[map.link]; other != map.link; other = circuit.next[other]) {
        double detour = detour(node, other);
        if (detour < least) {
          least = detour;
          best = other;
        }
      }
    }
    if (best >= 0) {
      descent.insert(node, best, circuit.next[best]);
    }
    if (lock) {
      descent.lock(node);
    }
  }

  private double detour(int node, int before) {
    int after = circuit.next[before];
    return (double) map.minutes[node][before]
        + map.minutes[node][after]
        - map.minutes[before][after];
  }
}
