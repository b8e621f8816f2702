package io.parkplan.engine.exact;

import java.util.Arrays;

/** The ways to extend one partial route that are still to be tried, the best bound first. */
final class Branches {
  private int[] stops = new int[8];
  private double[] bounds = new double[8];
  private int size;
  private int node;
  private double surplus;

  /** Starts again, for a route that stands at that node and has that surplus left. */
  void reset(int at, double surplusLeft) {
    size = 0;
    node = at;
    surplus = surplusLeft;
  }

  int node() {
    return node;
  }

  double surplus() {
    return surplus;
  }

  void add(int stop, double bound) {
    if (size == stops.length) {
      stops = Arrays.copyOf(stops, 2 * size);
      bounds = Arrays.copyOf(bounds, 2 * size);
    }
    int place = size++;
    while (place > 0 && bounds[place - 1] > bound) {
      stops[place] = stops[place - 1];
      bounds[place] = bounds[place - 1];
      place--;
    }
    stops[place] = stop;
    bounds[place] = bound;
  }

  /** Negative infinity once none is left. */
  double bestBound() {
    return size == 0 ? Double.NEGATIVE_INFINITY : bounds[size - 1];
  }

  int takeBest() {
    return stops[--size];
  }
}
