package io.parkplan.engine.kernel;

/** A change to a tour. It may leave the tour late or half empty: trimming and refilling follow. */
interface Move {
  /**
   * Changes the tour, and puts the stops that might fill it again into the pool.
   *
   * @return a stop that trimming should keep, or -1
   */
  int apply(Tour tour, Pool pool);
}
