package io.parkplan.web.job;

import io.parkplan.model.InvalidInputException;
import io.parkplan.web.guard.Refusal;
import io.parkplan.web.store.Job;
import io.parkplan.web.store.Result;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jboss.logging.Logger;

/** One order on its way through a lane. It holds its place from construction until it ends. */
final class Execution implements Runnable {
  private static final Logger LOG = Logger.getLogger(Execution.class);

  private final Job job;
  private final JobOrder order;
  private final Lane lane;
  private final Monitor monitor;
  private final CompletableFuture<Optional<Result>> outcome = new CompletableFuture<>();
  private volatile boolean begun;

  Execution(JobOrder order, Lane lane, Duration patience) {
    this(Job.queued(order.kind(), order.title()), List.of(), order, lane, patience);
  }

  /** For a job that is resumed after those steps. */
  Execution(Job job, List<String> steps, JobOrder order, Lane lane, Duration patience) {
    this.job = job;
    monitor = new Monitor(steps);
    this.order = order;
    this.lane = lane;
    lane.reserve(order, patience);
  }

  /** Joins the line. What is chained to {@link #outcome} before this runs on the lane's thread. */
  void start() {
    lane.start(this);
  }

  /** Gives the place back without having started. */
  void abandon() {
    lane.release(order);
  }

  @Override
  public void run() {
    begun = true;
    try {
      outcome.complete(work());
    } catch (RuntimeException | Error e) {
      if (!(e instanceof InvalidInputException || e instanceof Refusal)) {
        LOG.errorf(e, "Job %s failed", job.id());
      }
      outcome.completeExceptionally(e);
    }
  }

  private Optional<Result> work() {
    try {
      return monitor.isCancelled() ? Optional.empty() : order.task().run(monitor);
    } finally {
      lane.release(order);
    }
  }

  void cancel() {
    monitor.cancel();
    if (lane.withdraw(this)) {
      lane.release(order);
      outcome.complete(Optional.empty());
    }
  }

  /** The status while it has not ended. */
  Job status() {
    return begun ? job.running(monitor.share()) : job;
  }

  Monitor monitor() {
    return monitor;
  }

  CompletableFuture<Optional<Result>> outcome() {
    return outcome;
  }
}
