package io.parkplan.benchmark;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.RandomParks;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.time.Duration;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Measures the default engine on generated parks with queue curves: the fitness, the time of the
 * whole call and the peak heap. Limit the heap with {@code JAVA_OPTS=-Xmx512m}.
 *
 * <p>Each argument is {@code ATTRACTIONS:SECONDS:SEEDS[:THREADS]}, such as {@code 600:5:3}.
 */
public final class ScaleBenchmark {
  private ScaleBenchmark() {}

  public static void main(String[] args) {
    if (args.length == 0) {
      System.err.println("Usage: ./benchmark scale ATTRACTIONS:SECONDS:SEEDS[:THREADS]...");
      System.exit(2);
    }
    Planner planner = Planner.create();
    planner.plan(RandomParks.generate(100, 1, true));
    System.out.printf(
        "%11s %7s %7s %10s %10s %10s %8s %12s %8s%n",
        "attractions",
        "seconds",
        "threads",
        "mean",
        "worst",
        "best",
        "call ms",
        "evaluations",
        "heap MB");
    for (String arg : args) {
      int[] run = Arrays.stream((arg + ":1").split(":")).mapToInt(Integer::parseInt).toArray();
      measure(planner, run[0], run[1], run[2], run[3]);
    }
  }

  private static void measure(
      Planner planner, int attractions, int seconds, int seeds, int threads) {
    Problem problem = RandomParks.generate(attractions, 0, true);
    PlanOptions options =
        PlanOptions.defaults()
            .withBudget(Budget.time(Duration.ofSeconds(seconds)))
            .withThreads(threads);
    List<MemoryPoolMXBean> heap =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .toList();
    System.gc();
    heap.forEach(MemoryPoolMXBean::resetPeakUsage);
    long start = System.nanoTime();
    List<Plan> plans =
        IntStream.range(0, seeds)
            .mapToObj(seed -> planner.plan(problem, options.withSeed(seed)))
            .toList();
    long millis = (System.nanoTime() - start) / 1_000_000 / seeds;
    DoubleSummaryStatistics fitness = plans.stream().mapToDouble(Plan::fitness).summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "%11d %7d %7d %10.3f %10.3f %10.3f %8d %12d %8d%n",
        attractions,
        seconds,
        threads,
        fitness.getAverage(),
        fitness.getMin(),
        fitness.getMax(),
        millis,
        plans.stream().mapToLong(plan -> plan.run().evaluations()).sum() / seeds,
        heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum() >> 20);
  }
}
