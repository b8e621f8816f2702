package io.parkplan.engine.exact;

import io.parkplan.schedule.Day;

/** How much of each quota a partial route has used, also packed into a key. */
final class Usage {
  private final Day day;
  private final Quotas quotas;
  private final int[] used;
  private final int[] words;
  private final long[] units;
  private final long[] key;

  Usage(Day day, Quotas quotas) {
    this.day = day;
    this.quotas = quotas;
    used = new int[quotas.count()];
    words = new int[used.length];
    units = new long[used.length];
    int word = 0;
    int shift = 0;
    for (int quota = 0; quota < used.length; quota++) {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(quotas.limit(quota));
      if (shift + bits > Long.SIZE) {
        word++;
        shift = 0;
      }
      words[quota] = word;
      units[quota] = 1L << shift;
      shift += bits;
    }
    key = new long[word + 1];
  }

  /** Records that a stop is made (1) or taken back (-1). */
  void add(int stop, int times) {
    use(day.item(stop), times);
    if (quotas.booking(stop) != Quotas.NONE) {
      use(quotas.booking(stop), times);
    }
  }

  private void use(int quota, int times) {
    used[quota] += times;
    key[words[quota]] += times * units[quota];
  }

  int of(int quota) {
    return used[quota];
  }

  boolean isSpent(int quota) {
    return used[quota] == quotas.limit(quota);
  }

  /** Equal for two routes only if they use every quota equally. It changes with the route. */
  long[] key() {
    return key;
  }
}
