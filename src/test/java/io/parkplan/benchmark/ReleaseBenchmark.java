package io.parkplan.benchmark;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.BundledParks;
import io.parkplan.model.Plan;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.statistics.descriptive.Median;

/**
 * Evaluations a second of this build beside an earlier one, in one JVM. Each is loaded by a class
 * loader of its own, and they take turns.
 *
 * <p>Arguments: the earlier library jar, and optionally the engines, with commas between.
 */
public final class ReleaseBenchmark {
  private static final List<String> PARKS = List.of("random-60", "tokyo-disneysea");
  private static final int WARM_UP_ROUNDS = 3;
  private static final int ROUNDS = 7;

  private ReleaseBenchmark() {}

  /** Runs inside either build, and so uses only what release 1.0 supports. */
  public static final class Speedometer implements ToDoubleBiFunction<String, String> {
    @Override
    public double applyAsDouble(String engine, String park) {
      PlanOptions options =
          PlanOptions.defaults().withEngine(engine).withBudget(Budget.time(Duration.ofMillis(400)));
      Plan.Run run = Planner.create().plan(BundledParks.load(park), options).run();
      return 1000.0 * run.evaluations() / Math.max(1, run.millis());
    }
  }

  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    if (args.length == 0) {
      System.err.println("Usage: ./benchmark release EARLIER_JAR [ENGINE,ENGINE]");
      System.exit(2);
    }
    String engines = args.length > 1 ? args[1] : "timefold,timefold-stock,timefold-apga,apga,exact";
    System.out.printf("%-16s %-16s %12s %12s %6s%n", "engine", "park", "earlier", "now", "ratio");
    for (String engine : engines.split(",")) {
      List<ToDoubleBiFunction<String, String>> builds =
          List.of(load(List.of(args[0])), load(List.of()));
      for (String park : PARKS) {
        double[][] speeds = new double[2][ROUNDS];
        for (int round = -WARM_UP_ROUNDS; round < ROUNDS; round++) {
          for (int turn = 0; turn < 2; turn++) {
            int build = (turn + round) & 1;
            speeds[build][Math.max(0, round)] = builds.get(build).applyAsDouble(engine, park);
          }
        }
        double earlier = Median.withDefaults().evaluate(speeds[0]);
        double now = Median.withDefaults().evaluate(speeds[1]);
        System.out.printf(
            Locale.ROOT,
            "%-16s %-16s %,12.0f %,12.0f %6.2f%n",
            engine,
            park,
            earlier,
            now,
            now / earlier);
      }
    }
  }

  @SuppressWarnings("unchecked")
  private static ToDoubleBiFunction<String, String> load(List<String> first)
      throws IOException, ReflectiveOperationException {
    List<URL> urls = new ArrayList<>();
    List<String> entries = new ArrayList<>(first);
    entries.addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    for (String entry : entries) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    ToDoubleBiFunction<String, String> build =
        (ToDoubleBiFunction<String, String>)
            loader.loadClass(Speedometer.class.getName()).getConstructor().newInstance();
    return (engine, park) -> {
      Thread.currentThread().setContextClassLoader(loader);
      return build.applyAsDouble(engine, park);
    };
  }
}
