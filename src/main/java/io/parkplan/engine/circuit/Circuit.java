package io.parkplan.engine.circuit;

import java.util.Arrays;

/**
 * A circuit through some of a map's nodes, as a linked list whose changes can be taken back. It has
 * no fixed direction: a reversal turns whichever side is shorter.
 */
final class Circuit {
  private static final int INSERT = 0;
  private static final int REMOVE = 1;
  private static final int FLIP = 2;
  private static final int WORDS = 5;

  final int[] next;
  final int[] previous;
  final boolean[] has;
  int size;
  double walking;
  double staying;
  double prize;

  private final CircuitMap map;
  private final float[][] minutes;

  /** They rise along {@link #next} and wrap round, so their differences order any three nodes. */
  private final long[] ranks;

  private int[] log = new int[64 * WORDS];
  private int logged;

  Circuit(CircuitMap map) {
    this.map = map;
    minutes = map.minutes;
    next = new int[minutes.length];
    previous = new int[minutes.length];
    has = new boolean[minutes.length];
    ranks = new long[minutes.length];
    load(new int[0]);
  }

  /** Becomes the circuit that passes these nodes between the start and the end. */
  void load(int[] nodes) {
    Arrays.fill(has, false);
    size = 0;
    walking = 0;
    staying = 0;
    prize = 0;
    int last = map.link;
    for (int i = -1; i < nodes.length + 2; i++) {
      int node =
          i < 0 ? map.start : i < nodes.length ? nodes[i] : i == nodes.length ? map.end : map.link;
      join(last, node);
      walking += minutes[last][node];
      count(node, 1);
      last = node;
    }
    spreadRanks();
    commit();
  }

  /** The nodes between the start and the end. */
  int[] nodes() {
    int[] onward = next[map.link] == map.start ? next : previous;
    int[] nodes = new int[size - 3];
    for (int i = 0, node = map.start; i < nodes.length; i++) {
      node = onward[node];
      nodes[i] = node;
    }
    return nodes;
  }

  double minutes() {
    return walking + staying;
  }

  double fitness() {
    return prize - map.walkCost * walking;
  }

  /**
   * Whether {@code node} is met on the way along {@link #next} from one node to another, both
   * included.
   */
  boolean isBetween(int from, int node, int to) {
    return Long.compareUnsigned(ranks[node] - ranks[from], ranks[to] - ranks[from]) <= 0;
  }

  /** Puts a node between two that are adjacent. */
  void insert(int node, int one, int other) {
    record(INSERT, node, one, other, 0);
    link(node, one, other);
  }

  void remove(int node) {
    record(REMOVE, node, previous[node], next[node], 0);
    unlink(node);
  }

  /** Replaces the legs a-b and c-d, which run the same way round, by a-c and b-d. */
  void flip(int a, int b, int c, int d) {
    if (b != c && a != d) {
      record(FLIP, a, b, c, d);
      turn(a, b, c, d);
    }
  }

  /** Keeps the changes so far. */
  void commit() {
    logged = 0;
  }

  /** Takes back every change since the last commit. */
  void rollBack() {
    while (logged > 0) {
      logged -= WORDS;
      int a = log[logged + 1];
      switch (log[logged]) {
        case INSERT -> unlink(a);
        case REMOVE -> link(a, log[logged + 2], log[logged + 3]);
        default -> turn(a, log[logged + 3], log[logged + 2], log[logged + 4]);
      }
    }
  }

  private void record(int kind, int a, int b, int c, int d) {
    if (logged == log.length) {
      log = Arrays.copyOf(log, 2 * logged);
    }
    log[logged++] = kind;
    log[logged++] = a;
    log[logged++] = b;
    log[logged++] = c;
    log[logged++] = d;
  }

  private void link(int node, int one, int other) {
    int before = next[one] == other ? one : other;
    int after = next[before];
    join(before, node);
    join(node, after);
    walking += (double) minutes[node][one] + minutes[node][other] - minutes[one][other];
    count(node, 1);
    ranks[node] = ranks[before] + ((ranks[after] - ranks[before]) >>> 1);
    if (ranks[node] == ranks[before]) {
      spreadRanks();
    }
  }

  private void unlink(int node) {
    int before = previous[node];
    int after = next[node];
    join(before, after);
    walking -= (double) minutes[node][before] + minutes[node][after] - minutes[before][after];
    count(node, -1);
  }

  private void turn(int a, int b, int c, int d) {
    walking += (double) minutes[a][c] + minutes[b][d] - minutes[a][b] - minutes[c][d];
    if (next[a] == b) {
      reverseShorter(b, c);
    } else {
      reverseShorter(c, b);
    }
  }

  /** Reverses the stretch from one node to another along {@link #next}, or else all the rest. */
  private void reverseShorter(int from, int to) {
    boolean inside = ranks[to] - ranks[from] >= 0;
    int first = inside ? from : next[to];
    int last = inside ? to : previous[from];
    int before = previous[first];
    int after = next[last];
    int left = first;
    int right = last;
    while (left != right) {
      int nextLeft = next[left];
      int nextRight = previous[right];
      long rank = ranks[left];
      ranks[left] = ranks[right];
      ranks[right] = rank;
      swapLinks(left);
      swapLinks(right);
      if (nextLeft == right) {
        left = -1;
        break;
      }
      left = nextLeft;
      right = nextRight;
    }
    if (left >= 0) {
      swapLinks(left);
    }
    join(before, last);
    join(first, after);
  }

  private void swapLinks(int node) {
    int after = next[node];
    next[node] = previous[node];
    previous[node] = after;
  }

  private void join(int before, int after) {
    next[before] = after;
    previous[after] = before;
  }

  private void count(int node, int times) {
    has[node] = times > 0;
    size += times;
    staying += times * map.stays[node];
    prize += times * map.prizes[node];
  }

  /** Spaces the ranks evenly, so that they also tell how long a stretch is. */
  void spreadRanks() {
    long space = Long.divideUnsigned(-1L, size);
    for (int i = 0, node = map.link; i < size; i++, node = next[node]) {
      ranks[node] = i * space;
    }
  }
}
