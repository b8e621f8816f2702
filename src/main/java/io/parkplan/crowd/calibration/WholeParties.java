package io.parkplan.crowd.calibration;

/** Rounds numbers of guests to whole parties, so that the total stays a gate count's. */
final class WholeParties {
  /** The most parties by which a group moves to make the total exact. */
  private static final int REACH = 6;

  private WholeParties() {}

  /** The parties of each group. A group with any guests keeps one, and an empty one gets none. */
  static int[] nearest(double[] guests, int[] sizes) {
    int[] parties = new int[guests.length];
    double owed = 0;
    for (int group = 0; group < guests.length; group++) {
      owed += guests[group];
      parties[group] = guests[group] == 0 ? 0 : (int) Math.max(1, Math.rint(owed / sizes[group]));
      owed -= (double) parties[group] * sizes[group];
    }
    long missing = Math.round(owed);
    for (int step = 0; step <= 2 * REACH && missing != 0; step++) {
      int change = step % 2 == 0 ? step / 2 : -(step + 1) / 2;
      for (int group = 0; group < guests.length; group++) {
        if (canMove(parties[group], change)
            && settle(parties, sizes, group, missing - (long) change * sizes[group])) {
          parties[group] += change;
          return parties;
        }
      }
    }
    return parties;
  }

  /** Gives the missing guests to a group but one, if they make whole parties there. */
  private static boolean settle(int[] parties, int[] sizes, int but, long missing) {
    for (int group = 0; group < parties.length; group++) {
      int change = (int) (missing / sizes[group]);
      if (group != but && missing % sizes[group] == 0 && canMove(parties[group], change)) {
        parties[group] += change;
        return true;
      }
    }
    return false;
  }

  private static boolean canMove(int parties, int change) {
    return parties > 0 && parties + change > 0 && Math.abs(change) <= REACH;
  }
}
