package io.parkplan;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Progress;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.RouteScore;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs one search for each thread asked for. The first has the caller's seed and thread. */
final class SearchTeam {
  private static final long SEED_STRIDE = 0x9E3779B97F4A7C15L;

  private final PlanOptions options;
  private final Thread caller = Thread.currentThread();
  private volatile boolean failed;
  private @Nullable RouteScore reported;

  SearchTeam(PlanOptions options) {
    this.options = options;
  }

  List<Search> run(Engine engine, Day day) {
    Settings settings = Settings.of(engine, options.parameters());
    Budget budget = options.budget().orElseGet(() -> engine.defaultBudget(settings).atMost());
    List<Search> searches =
        IntStream.range(0, options.threads())
            .mapToObj(
                i ->
                    new Search(
                        day,
                        options.seed() + i * SEED_STRIDE,
                        budget,
                        settings,
                        this::report,
                        this::isCancelled))
            .toList();
    CompletableFuture<?>[] runs = new CompletableFuture<?>[searches.size()];
    for (int i = runs.length - 1; i >= 0; i--) {
      Search search = searches.get(i);
      runs[i] =
          CompletableFuture.runAsync(
              () -> search(engine, search),
              i == 0 ? Runnable::run : task -> new Thread(task, "parkplan-search").start());
    }
    try {
      CompletableFuture.allOf(runs).join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    return searches;
  }

  private void search(Engine engine, Search search) {
    try {
      engine.search(search);
    } catch (RuntimeException | Error e) {
      failed = true;
      throw e;
    }
  }

  private boolean isCancelled() {
    return failed || caller.isInterrupted() || options.cancellation().getAsBoolean();
  }

  private synchronized void report(Progress progress) {
    if (reported == null || progress.score().compareTo(reported) > 0) {
      reported = progress.score();
      options.listener().accept(progress);
    }
  }
}
