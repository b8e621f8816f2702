package io.parkplan.engine;

import io.parkplan.model.Internal;

/** Counts the moves of a search that holds one route into generations of its {@link Trace}. */
@Internal
public final class MoveTally {
  /** As many moves as the paper's population has routes. */
  public static final int GENERATION = 200;

  private final Search search;
  private int moves;
  private int accepted;
  private double fitnessSum;

  public MoveTally(Search search) {
    this.search = search;
  }

  /** Records one move that was tried on a route of that fitness. */
  public void add(double fitness, double temperature, boolean wasAccepted) {
    fitnessSum += fitness;
    accepted += wasAccepted ? 1 : 0;
    if (++moves == GENERATION) {
      search.endGeneration(fitnessSum / moves, temperature, (double) accepted / moves);
      moves = 0;
      accepted = 0;
      fitnessSum = 0;
    }
  }
}
