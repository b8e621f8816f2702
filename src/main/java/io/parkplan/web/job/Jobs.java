package io.parkplan.web.job;

import io.micrometer.core.instrument.MeterRegistry;
import io.parkplan.model.InvalidInputException;
import io.parkplan.web.guard.Refusal;
import io.parkplan.web.guard.ServiceLimits;
import io.parkplan.web.http.Stopwatch;
import io.parkplan.web.store.Job;
import io.parkplan.web.store.JobKind;
import io.parkplan.web.store.JobState;
import io.parkplan.web.store.JobStore;
import io.parkplan.web.store.Result;
import io.parkplan.web.store.StorageException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Starts, follows and cancels jobs. Memory holds only the jobs that this instance has yet to end;
 * the database holds all, so any replica can answer for any job.
 */
@Singleton
public final class Jobs {
  private static final Logger LOG = Logger.getLogger(Jobs.class);
  private static final Duration ANY_WAIT = ChronoUnit.FOREVER.getDuration();
  private static final Duration RETRY_PAUSE = Duration.ofMillis(250);
  private static final int MOST_CRASHES = 3;
  private static final Duration TIME_TO_STOP = Duration.ofSeconds(3);

  /** A finished piece of work, and the job that it was or would have been stored as. */
  public record Ended(Job job, Result result) {}

  private final JobStore store;
  private final Lanes lanes;
  private final ServiceLimits limits;
  private final MeterRegistry metrics;
  private final Map<String, Execution> active = new ConcurrentHashMap<>();
  private final Set<Execution> awaited = ConcurrentHashMap.newKeySet();

  /**
   * Jobs that have ended, and whose results wait for the database. They still count as under way.
   */
  private final Map<String, Runnable> unstored = new ConcurrentHashMap<>();

  private volatile boolean stopping;
  private volatile boolean stopped;

  Jobs(JobStore store, Lanes lanes, ServiceLimits limits, MeterRegistry metrics) {
    this.store = store;
    this.lanes = lanes;
    this.limits = limits;
    this.metrics = metrics;
  }

  /** Records a job and puts it in line. Throws a {@link Refusal} if the line is full. */
  public Job start(JobOrder order) {
    return start(order, null);
  }

  /**
   * The same, with a request from which a {@link Resumable} of its kind can make the order again.
   */
  public Job start(JobOrder order, @Nullable String request) {
    Execution execution = new Execution(order, lanes.of(order), ANY_WAIT);
    Job job = execution.status();
    try {
      store.add(job, request);
    } catch (RuntimeException e) {
      execution.abandon();
      throw e;
    }
    launch(execution);
    return job;
  }

  /** Goes on with a job whose instance has gone, or ends it if that cannot be done. */
  void resume(JobStore.Orphan orphan, Optional<Resumable> kind) {
    Job job = orphan.job();
    List<String> steps = store.steps(job.id());
    if (orphan.cancelled()) {
      store.finish(job.ended(JobState.CANCELLED, null), null);
    } else if (steps.isEmpty() || kind.isEmpty() || orphan.crashes() > MOST_CRASHES) {
      store.finish(job.failed(JobStore.CUT_OFF), null);
    } else {
      try {
        JobOrder order = kind.get().resume(steps.get(0));
        launch(
            new Execution(job, steps.subList(1, steps.size()), order, lanes.of(order), ANY_WAIT));
      } catch (InvalidInputException e) {
        store.finish(job.failed("it could not be resumed: " + e.getMessage()), null);
      } catch (Refusal full) {
        store.letGo(job.id());
        throw full;
      }
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // record() stores or logs every outcome
  private void launch(Execution execution) {
    active.put(execution.status().id(), execution);
    execution
        .outcome()
        .whenComplete(
            (result, failure) ->
                record(execution, failure == null ? result.orElse(null) : null, failure));
    execution.start();
  }

  /**
   * Does the work for a caller who waits. Nothing is stored before it is done.
   *
   * @param onHangUp is given what to run if the caller goes away
   */
  public CompletionStage<Ended> await(JobOrder order, boolean save, Consumer<Runnable> onHangUp) {
    Execution execution = new Execution(order, lanes.of(order), limits.backlog());
    awaited.add(execution);
    CompletionStage<Ended> answer =
        execution
            .outcome()
            .whenComplete(
                (result, failure) -> {
                  awaited.remove(execution);
                  count(ending(execution, null, failure));
                })
            .thenApply(
                result -> {
                  if (result.isEmpty()
                      || (execution.monitor().isCancelled() && !execution.monitor().isStopping())) {
                    throw new Refusal(503, "the search was cut off; try again shortly", 5);
                  }
                  Job job = execution.status().ended(JobState.DONE, result.orElseThrow());
                  if (save) {
                    storePatiently(job, result.orElseThrow());
                  }
                  return new Ended(job, result.orElseThrow());
                });
    onHangUp.accept(execution::cancel);
    execution.start();
    return answer;
  }

  /** A caller who has waited for a plan also waits out a short outage. */
  private void storePatiently(Job job, Result result) {
    Stopwatch watch = new Stopwatch();
    while (true) {
      try {
        store.addEnded(job, result);
        return;
      } catch (StorageException e) {
        if (!e.isOutage() || stopping || watch.isPast(limits.backlog())) {
          throw e;
        }
        LockSupport.parkNanos(RETRY_PAUSE.toNanos());
      }
    }
  }

  /** Tries again to store what has ended. */
  void storeEnded() {
    List.copyOf(unstored.values()).forEach(Runnable::run);
  }

  boolean hasStopped() {
    return stopped;
  }

  boolean isStopping() {
    return stopping;
  }

  /** A job's status, wherever it runs. Throws a {@link Refusal} if there is no such job. */
  public Job status(String id) {
    return find(id)
        .orElseThrow(
            () ->
                new Refusal(
                    404, "there is no job or result with that id; it may have been deleted"));
  }

  /** Stops a job, here at once and on another replica at its next heartbeat. */
  public void cancel(String id) {
    Execution local = active.get(id);
    if (local == null) {
      store.requestCancel(id);
    } else {
      local.cancel();
    }
  }

  /** Deletes a job with its result, and stops it if it has not ended. */
  public void delete(String id) {
    store.delete(id);
    unstored.remove(id);
    Optional.ofNullable(active.remove(id)).ifPresent(Execution::cancel);
  }

  Optional<Job> find(String id) {
    Execution local = active.get(id);
    if (local != null) {
      return Optional.of(local.status());
    }
    return id.matches("[0-9a-f]{32}") ? store.find(id) : Optional.empty();
  }

  Optional<String> preview(String id) {
    Execution local = active.get(id);
    return local == null ? store.preview(id) : Optional.ofNullable(local.monitor().latestPreview());
  }

  List<Execution> active() {
    return List.copyOf(active.values());
  }

  /** Stops all work. Plans end with their best so far, and other jobs are let go, to be resumed. */
  void stop() throws InterruptedException {
    stopping = true;
    List<Execution> all = Stream.concat(active.values().stream(), awaited.stream()).toList();
    all.forEach(execution -> execution.monitor().stop());
    all.forEach(Execution::cancel);
    for (Lane lane : lanes.all()) {
      lane.close(TIME_TO_STOP);
    }
    stopped = true;
  }

  private void record(Execution execution, @Nullable Result result, @Nullable Throwable failure) {
    Job job = ending(execution, result, failure);
    boolean resumes = execution.monitor().isStopping() && job.kind() != JobKind.PLANS;
    try {
      if (resumes) {
        execution.monitor().saveSteps((first, steps) -> store.addSteps(job.id(), first, steps));
        store.letGo(job.id());
      } else {
        store.finish(job, job.result() == null ? null : result);
      }
    } catch (StorageException e) {
      if (e.isOutage() && !stopping) {
        unstored.put(job.id(), () -> record(execution, result, failure));
        return;
      }
      LOG.errorf(e, "The end of job %s could not be stored", job.id());
      if (!stopping && failure == null) {
        record(execution, null, e);
        return;
      }
    }
    unstored.remove(job.id());
    active.remove(job.id());
    count(job);
  }

  private Job ending(Execution execution, @Nullable Result result, @Nullable Throwable failure) {
    Job job = execution.status();
    if (failure != null) {
      boolean explained = failure instanceof InvalidInputException || failure instanceof Refusal;
      return job.failed(
          String.valueOf((explained ? failure : Refusal.fault(failure)).getMessage()));
    }
    if (!execution.monitor().isCancelled()) {
      return job.ended(JobState.DONE, result);
    }
    return execution.monitor().isStopping() && result == null
        ? job.failed(JobStore.CUT_OFF)
        : job.ended(JobState.CANCELLED, result);
  }

  private void count(Job job) {
    metrics
        .timer("parkplan.jobs", "kind", job.kind().label(), "state", job.state().label())
        .record(Duration.between(job.created(), Instant.now()));
  }
}
