package io.parkplan.engine.circuit;

/**
 * Improves a circuit around the nodes whose legs have changed, until nothing there gains: by
 * adding, dropping or replacing a node, and by 2-opt and sequential 3-opt moves.
 */
final class Descent {
  private static final double GAIN = 1e-9;

  /** How many neighbours a move may start with. */
  private static final int BREADTH = 5;

  private final CircuitMap map;
  private final float[][] minutes;
  private final Circuit circuit;
  private final TimePrice price;
  private final int[] waiting;
  private final boolean[] isWaiting;
  private int count;

  /** A node that bears the current stamp is neither added nor dropped. */
  private final int[] locks;

  private int stamp = 1;

  Descent(CircuitMap map, Circuit circuit, TimePrice price) {
    this.map = map;
    this.circuit = circuit;
    this.price = price;
    minutes = map.minutes;
    waiting = new int[minutes.length];
    isWaiting = new boolean[minutes.length];
    locks = new int[minutes.length];
  }

  /** Has the next run look at a node. */
  void wake(int node) {
    if (!isWaiting[node]) {
      isWaiting[node] = true;
      waiting[count++] = node;
    }
  }

  /** Keeps the next run from undoing what was just done with a node. */
  void lock(int node) {
    locks[node] = stamp;
  }

  void insert(int node, int one, int other) {
    circuit.insert(node, one, other);
    wake(one);
    wake(other);
    wake(node);
  }

  void remove(int node) {
    wake(circuit.previous[node]);
    wake(circuit.next[node]);
    circuit.remove(node);
  }

  void flip(int a, int b, int c, int d) {
    circuit.flip(a, b, c, d);
    wake(a);
    wake(b);
    wake(c);
    wake(d);
  }

  /** Fitness, less the price of the minutes. */
  double value() {
    return circuit.fitness() - price.total(circuit.minutes());
  }

  void run() {
    while (count > 0) {
      int node = waiting[--count];
      isWaiting[node] = false;
      if (circuit.has[node]
          && node != map.link
          && (shorten(node, circuit.next, circuit.previous)
              || shorten(node, circuit.previous, circuit.next)
              || trade(node))) {
        wake(node);
      }
    }
    stamp++;
  }

  private boolean isFree(int node) {
    return locks[node] != stamp && !map.required[node];
  }

  /** Drops the node, or adds a neighbour beside it or in its place. */
  private boolean trade(int node) {
    int before = circuit.previous[node];
    int after = circuit.next[node];
    float[] own = minutes[node];
    double perMinute = price.marginal(circuit.minutes());
    double perWalk = perMinute + map.walkCost;
    double worth =
        isFree(node) ? map.prizes[node] - perMinute * map.stays[node] : Double.POSITIVE_INFINITY;
    double detour = (double) own[before] + own[after] - minutes[before][after];
    if (worth < perWalk * detour && pays(-map.prizes[node], -detour, -map.stays[node])) {
      remove(node);
      return true;
    }
    for (int other : map.neighbours[node]) {
      if (circuit.has[other] || locks[other] == stamp) {
        continue;
      }
      double gain = map.prizes[other] - perMinute * map.stays[other];
      double toBefore = minutes[before][other];
      double toAfter = minutes[after][other];
      boolean ahead = toAfter - own[after] < toBefore - own[before];
      double added = own[other] + (ahead ? toAfter - own[after] : toBefore - own[before]);
      if (gain > perWalk * added && pays(map.prizes[other], added, map.stays[other])) {
        insert(other, node, ahead ? after : before);
        return true;
      }
      added = toBefore + toAfter - own[before] - own[after];
      if (gain - worth > perWalk * added
          && pays(
              map.prizes[other] - map.prizes[node], added, map.stays[other] - map.stays[node])) {
        remove(node);
        insert(other, before, after);
        return true;
      }
    }
    return false;
  }

  private boolean pays(double prize, double walking, double staying) {
    double now = circuit.minutes();
    return prize - map.walkCost * walking - price.total(now + walking + staying) + price.total(now)
        > GAIN * (1 + Math.abs(prize));
  }

  /**
   * Tries to get rid of the leg that leads to {@code t2}, with the nodes named as Lin and Kernighan
   * do.
   */
  private boolean shorten(int t2, int[] onward, int[] back) {
    int t1 = back[t2];
    int tries = BREADTH;
    for (int t3 : map.neighbours[t2]) {
      double gain = (double) minutes[t2][t1] - minutes[t2][t3];
      if (gain <= GAIN) {
        break;
      }
      if (!circuit.has[t3] || t3 == onward[t2]) {
        continue;
      }
      int t4 = back[t3];
      if (gain + minutes[t3][t4] - minutes[t1][t4] > GAIN) {
        flip(t1, t2, t4, t3);
        return true;
      }
      if (afterReversal(t1, t2, t3, gain, onward, back)
          || afterCut(t1, t2, t3, gain, onward, back)) {
        return true;
      }
      if (--tries == 0) {
        break;
      }
    }
    return false;
  }

  /** Follows a 2-opt move that does not gain by a second. */
  private boolean afterReversal(int t1, int t2, int t3, double gained, int[] onward, int[] back) {
    int t4 = back[t3];
    for (int t5 : map.neighbours[t4]) {
      double gain = gained + minutes[t4][t3] - minutes[t4][t5];
      if (gain <= GAIN) {
        break;
      }
      if (circuit.has[t5] && t5 != t3 && t5 != t1 && t5 != back[t4]) {
        int t6 = isBetween(t2, t5, t4, onward) ? onward[t5] : back[t5];
        if (gain + minutes[t5][t6] - minutes[t1][t6] > GAIN) {
          flip(t1, t2, t4, t3);
          flip(t1, t4, t6, t5);
          return true;
        }
      }
    }
    return false;
  }

  /** Closes the stretch from {@code t2} to {@code t3} into a ring, and opens it elsewhere. */
  private boolean afterCut(int t1, int t2, int t3, double gained, int[] onward, int[] back) {
    int t4 = onward[t3];
    for (int t5 : map.neighbours[t4]) {
      double gain = gained + minutes[t4][t3] - minutes[t4][t5];
      if (gain <= GAIN) {
        break;
      }
      if (circuit.has[t5] && t5 != t3 && isBetween(t2, t5, t3, onward)) {
        int t6 = onward[t5];
        if (gain + minutes[t5][t6] - minutes[t1][t6] > GAIN) {
          exchange(t1, t2, t5, t6, t3, t4);
          return true;
        }
        t6 = back[t5];
        if (t5 != t2 && gain + minutes[t5][t6] - minutes[t1][t6] > GAIN) {
          flip(t1, t2, t6, t5);
          flip(t2, t5, t3, t4);
          return true;
        }
      }
    }
    return false;
  }

  /** Exchanges two stretches that follow each other: a b..c d..e f becomes a d..e b..c f. */
  void exchange(int a, int b, int c, int d, int e, int f) {
    flip(a, b, c, d);
    flip(b, d, e, f);
    flip(a, c, d, f);
  }

  private boolean isBetween(int from, int node, int to, int[] onward) {
    return onward == circuit.next
        ? circuit.isBetween(from, node, to)
        : circuit.isBetween(to, node, from);
  }
}
