package io.parkplan.peer;

import com.google.ortools.constraintsolver.IntVar;
import com.google.ortools.constraintsolver.RoutingDimension;
import com.google.ortools.constraintsolver.RoutingIndexManager;
import com.google.ortools.constraintsolver.RoutingModel;
import io.parkplan.schedule.Day;
import java.util.TreeMap;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/**
 * A network as one vehicle with optional nodes. Its matrices are handed over whole, so that the
 * search never calls back into Java for a distance.
 */
final class TourModel implements AutoCloseable {
  // Rounding a hundred legs down stays within the evaluator's tolerance, so no route is lost.
  private static final double TICKS_A_MINUTE = 1e9;
  private static final double COST_OF_MEAN_REWARD = 1e6;
  private static final String TIME = "time";

  private final Network network;
  private final RoutingIndexManager indexes;
  private final RoutingModel routing;
  private final IntVar[] successors;

  /**
   * Builds the model.
   *
   * @param guidance see {@link OrToolsEngine#GUIDANCE}
   */
  TourModel(Network network, double guidance) {
    this.network = network;
    indexes =
        new RoutingIndexManager(
            network.size(), 1, new int[] {Network.START}, new int[] {Network.END});
    routing = new RoutingModel(indexes);
    addTime();
    addCosts(guidance);
    successors = routing.nexts();
  }

  private void addTime() {
    long horizon = ticks(network.minutes()) + 1;
    int transits =
        matrix((from, to) -> ticks(network.node(from).stay() + network.walkMinutes(from, to)));
    routing.addDimension(transits, horizon, horizon, true, TIME);
    RoutingDimension time = routing.getMutableDimension(TIME);
    network
        .stops()
        .forEach(
            node ->
                time.cumulVar(indexes.nodeToIndex(node))
                    .setRange(
                        ticks(network.node(node).opens()), ticks(network.node(node).closes()) + 1));
  }

  private void addCosts(double guidance) {
    Day day = network.day();
    double meanReward = network.meanReward() > 0 ? network.meanReward() : 1;
    double scale = COST_OF_MEAN_REWARD / meanReward;
    double walkCost =
        day.walkCost() > 0 ? day.walkCost() : guidance * meanReward / network.shortLegMinutes();
    routing.setArcCostEvaluatorOfAllVehicles(
        matrix(
            (from, to) ->
                Math.round(
                    scale
                        * (walkCost * network.walkMinutes(from, to)
                            + day.queueCost() * network.node(to).queue()))));
    routing.SetVehicleUsedWhenEmpty(true, 0);
    double aboveAll =
        meanReward * network.size() + (walkCost + day.queueCost()) * network.minutes();
    network
        .stops()
        .boxed()
        .collect(
            Collectors.groupingBy(
                node -> network.node(node).stop(), TreeMap::new, Collectors.toList()))
        .forEach(
            (stop, nodes) -> {
              double penalty =
                  day.reward(stop, 0) + (day.isRequiredItem(day.item(stop)) ? aboveAll : 0);
              long[] choices = nodes.stream().mapToLong(indexes::nodeToIndex).toArray();
              routing.addDisjunction(choices, Math.round(scale * penalty));
            });
  }

  private int matrix(ToLongBiFunction<Integer, Integer> value) {
    long[][] cells = new long[network.size()][network.size()];
    for (int from = 0; from < cells.length; from++) {
      for (int to = 0; to < cells.length; to++) {
        cells[from][to] = value.applyAsLong(from, to);
      }
    }
    return routing.registerTransitMatrix(cells);
  }

  private static long ticks(double minutes) {
    return (long) (minutes * TICKS_A_MINUTE);
  }

  RoutingModel routing() {
    return routing;
  }

  /** The stops of the solution that the solver is reporting. */
  int[] currentRoute() {
    return LongStream.iterate(
            successor(routing.start(0)), index -> !routing.isEnd(index), this::successor)
        .mapToInt(index -> network.node(indexes.indexToNode(index)).stop())
        .toArray();
  }

  private long successor(long index) {
    return successors[(int) index].value();
  }

  @Override
  public void close() {
    routing.delete();
    indexes.delete();
  }
}
