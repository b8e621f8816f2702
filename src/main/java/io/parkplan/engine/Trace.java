package io.parkplan.engine;

import io.parkplan.model.Internal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What a search did, generation by generation, for those who study it. It keeps at most a hundred
 * points: when they are full, neighbours merge and each stands for twice as many generations.
 */
@Internal
public final class Trace {
  private static final int MOST_POINTS = 100;

  /**
   * Some generations, by their last one. A figure that the engine has not is NaN.
   *
   * @param number counts from 1
   * @param evaluations the work done by its end
   * @param best the best fitness so far
   * @param mean the mean fitness of the population, or of the routes that a single search held
   * @param temperature in units of fitness
   * @param acceptance the share of candidates that were accepted
   */
  public record Generation(
      long number,
      long evaluations,
      double best,
      double mean,
      double temperature,
      double acceptance) {}

  private final List<Generation> points = new ArrayList<>();
  private final Map<String, long[]> improvements = new LinkedHashMap<>();
  private long generations;
  private long stride = 1;
  private int pending;
  private double meanSum;
  private double acceptanceSum;
  private long evaluations;
  private double best;
  private double temperature;

  Trace() {}

  void add(long evaluationsSoFar, double bestSoFar, double mean, double heat, double acceptance) {
    generations++;
    pending++;
    meanSum += mean;
    acceptanceSum += acceptance;
    evaluations = evaluationsSoFar;
    best = bestSoFar;
    temperature = heat;
    if (pending == stride) {
      points.add(pendingPoint());
      pending = 0;
      meanSum = 0;
      acceptanceSum = 0;
      if (points.size() == MOST_POINTS) {
        halve();
      }
    }
  }

  private Generation pendingPoint() {
    return new Generation(
        generations, evaluations, best, meanSum / pending, temperature, acceptanceSum / pending);
  }

  private void halve() {
    for (int i = 0; i < MOST_POINTS / 2; i++) {
      Generation first = points.get(2 * i);
      Generation last = points.get(2 * i + 1);
      points.set(
          i,
          new Generation(
              last.number,
              last.evaluations,
              last.best,
              (first.mean + last.mean) / 2,
              last.temperature,
              (first.acceptance + last.acceptance) / 2));
    }
    points.subList(MOST_POINTS / 2, MOST_POINTS).clear();
    stride *= 2;
  }

  /** Records that an operator made a route better than the one that it started from. */
  public void improvedBy(String operator) {
    improvements.computeIfAbsent(operator, name -> new long[1])[0]++;
  }

  /** In order. Empty for an engine that records none. */
  public List<Generation> generations() {
    return pending == 0
        ? List.copyOf(points)
        : Stream.concat(points.stream(), Stream.of(pendingPoint())).toList();
  }

  /** By operator, in alphabetical order. */
  public Map<String, Long> improvements() {
    Map<String, Long> counts = new TreeMap<>();
    improvements.forEach((operator, count) -> counts.put(operator, count[0]));
    return counts;
  }
}
