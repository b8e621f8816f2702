package io.parkplan.crowd;

import java.util.List;

/**
 * How far from settled the queues were after each round of re-planning.
 *
 * @param rounds in order; there is at least one
 */
public record Convergence(List<Round> rounds) {
  /** The largest mismatch that counts as settled, in minutes. */
  public static final double SETTLED_MINUTES = 5;

  private static final double FINAL_MINUTES = 1;
  private static final double FINAL_GAP = 0.01;

  /** Copies the list. */
  public Convergence {
    rounds = List.copyOf(rounds);
  }

  /**
   * A round, in which every cohort re-plans once.
   *
   * @param gap the fitness that a party would gain if it alone knew the round's queues in advance,
   *     as a share of what its visits would then be worth; measured on a sample of cohorts
   * @param mismatchMinutes how far the queues lay from those planned for, for the mean guest who
   *     joins one
   */
  public record Round(double gap, double mismatchMinutes) {
    /** Whether more rounds have next to nothing to improve. */
    public boolean isFinal() {
      return gap <= FINAL_GAP && mismatchMinutes <= FINAL_MINUTES;
    }
  }

  /** The round that the forecast ends on. */
  public Round last() {
    return rounds.get(rounds.size() - 1);
  }

  /** Whether the last round's mismatch is at most {@link #SETTLED_MINUTES}. */
  public boolean isSettled() {
    return last().mismatchMinutes() <= SETTLED_MINUTES;
  }
}
