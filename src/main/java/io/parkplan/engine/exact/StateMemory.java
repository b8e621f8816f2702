package io.parkplan.engine.exact;

import java.util.Arrays;

/**
 * The partial routes met so far, in a hash table that grows to a limit and then forgets. Forgetting
 * costs time but never a result, and keys are compared whole, so neither does a collision.
 */
final class StateMemory {
  private static final int PROBES = 8;
  private static final int FIRST_CAPACITY = 256;

  // An entry is these four words, and then its key. The stamp holds the node and the pass.
  private static final int STAMP = 0;
  private static final int TIME = 1;
  private static final int FITNESS = 2;
  private static final int SPENT = 3;
  private static final int KEY = 4;

  private final Dominance dominance;
  private final int stride;
  private final int mostCapacity;
  private long[] entries;
  private int capacity;
  private int size;
  private int pass = 1;

  StateMemory(Dominance dominance, int keyWords, long mostBytes) {
    this.dominance = dominance;
    stride = KEY + keyWords;
    // While the table grows, the old one is there too, and is a quarter of the size.
    long words = Math.min(mostBytes / Long.BYTES * 4 / 5, Integer.MAX_VALUE / 2);
    mostCapacity = (int) Math.max(1, words / stride - PROBES);
    capacity = mostCapacity;
    while (capacity > 4 * FIRST_CAPACITY) {
      capacity /= 4;
    }
    entries = new long[(capacity + PROBES) * stride];
  }

  /** Starts the search afresh. From here on, older routes only rule out strictly later ones. */
  void nextPass() {
    pass++;
  }

  /** Remembers a partial route, or returns false if a known one makes it needless. */
  boolean admit(long[] key, int node, double time, double fitness, double spent) {
    int first = home(key, 0, node);
    int place = -1;
    int latest = first;
    for (int at = first; at < first + PROBES * stride; at += stride) {
      if (entries[at + STAMP] == 0) {
        size += place < 0 ? 1 : 0;
        place = place < 0 ? at : place;
        break;
      }
      double knownTime = number(at + TIME);
      if (matches(at, key, node)) {
        double lead = number(at + FITNESS) - fitness;
        boolean counts = (int) entries[at + STAMP] == pass || knownTime < time;
        if (counts && number(at + SPENT) <= spent && dominance.holds(knownTime, time, lead)) {
          return false;
        }
        if (spent <= number(at + SPENT) && dominance.holds(time, knownTime, -lead)) {
          place = at;
        }
      }
      latest = knownTime > number(latest + TIME) ? at : latest;
    }
    // The latest route has the least of the day left, and so is the cheapest to search again.
    place = place < 0 ? latest : place;
    entries[place + STAMP] = (long) node << Integer.SIZE | pass;
    entries[place + TIME] = Double.doubleToRawLongBits(time);
    entries[place + FITNESS] = Double.doubleToRawLongBits(fitness);
    entries[place + SPENT] = Double.doubleToRawLongBits(spent);
    System.arraycopy(key, 0, entries, place + KEY, key.length);
    if (size > capacity / 2 && capacity <= mostCapacity / 4) {
      grow();
    }
    return true;
  }

  private boolean matches(int at, long[] key, int node) {
    return node(entries[at + STAMP]) == node
        && Arrays.equals(entries, at + KEY, at + stride, key, 0, key.length);
  }

  private static int node(long stamp) {
    return (int) (stamp >>> Integer.SIZE);
  }

  private double number(int index) {
    return Double.longBitsToDouble(entries[index]);
  }

  private int home(long[] words, int keyStart, int node) {
    long hash = node * 0xC2B2AE3D27D4EB4FL;
    for (int i = keyStart; i < keyStart + stride - KEY; i++) {
      hash = (hash ^ words[i]) * 0x9E3779B97F4A7C15L;
      hash = (hash ^ (hash >>> Integer.SIZE)) * 0x9E3779B97F4A7C15L;
    }
    return (int) (((hash >>> Integer.SIZE) * capacity) >>> Integer.SIZE) * stride;
  }

  private void grow() {
    long[] old = entries;
    capacity *= 4;
    entries = new long[(capacity + PROBES) * stride];
    for (int from = 0; from < old.length; from += stride) {
      if (old[from + STAMP] != 0) {
        int to = home(old, from + KEY, node(old[from + STAMP]));
        for (int probe = 1; probe < PROBES && entries[to + STAMP] != 0; probe++) {
          to += stride;
        }
        System.arraycopy(old, from, entries, to, stride);
      }
    }
  }

  /** What the table takes now. */
  long bytes() {
    return (long) entries.length * Long.BYTES;
  }
}
