package io.parkplan.crowd.equilibrium;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** Plans several cohorts at once. Results come back in order, however many threads there are. */
public final class Workers implements AutoCloseable {
  private final ExecutorService pool;
  private final BooleanSupplier cancellation;
  private volatile boolean closed;

  public Workers(int threads, BooleanSupplier cancellation) {
    this.cancellation = cancellation;
    pool =
        Executors.newFixedThreadPool(
            threads,
            task -> {
              Thread thread = new Thread(task, "parkplan-crowd");
              thread.setDaemon(true);
              return thread;
            });
  }

  boolean isCancelled() {
    return closed || cancellation.getAsBoolean();
  }

  /** The task's result for each of those cohorts. */
  <T> List<T> map(List<Cohort> cohorts, Function<Cohort, T> task) {
    List<Future<T>> futures =
        cohorts.stream().map(cohort -> pool.submit(() -> task.apply(cohort))).toList();
    List<T> results = new ArrayList<>();
    for (Future<T> future : futures) {
      results.add(await(future));
      if (isCancelled() || Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The forecast was cancelled");
      }
    }
    return results;
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The forecast was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : new CompletionException(e);
    }
  }

  @Override
  public void close() {
    closed = true;
    pool.shutdownNow();
  }
}
