package io.parkplan.web.job;

import io.parkplan.web.guard.Refusal;
import io.parkplan.web.http.Stopwatch;
import io.parkplan.web.store.Compaction;
import io.parkplan.web.store.Database;
import io.parkplan.web.store.JobKind;
import io.parkplan.web.store.JobStore;
import io.parkplan.web.store.StorageException;
import io.parkplan.web.store.StorageSettings;
import io.quarkus.arc.All;
import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Renews the heartbeats of this instance's jobs, takes over those of dead ones, and deletes old
 * results.
 */
@Singleton
final class Housekeeping {
  private static final Logger LOG = Logger.getLogger(Housekeeping.class);
  private static final Duration HEARTBEAT = Duration.ofMillis(500);
  private static final Duration COMPACTION_ROUND = Duration.ofSeconds(5);
  private static final Duration NEVER = Duration.ofDays(36_500);
  private static final Duration EXPIRY_ROUND = Duration.ofMinutes(10);

  private final Jobs jobs;
  private final JobStore store;
  private final Compaction compaction;
  private final boolean alone;
  private final Optional<Duration> keep;
  private final Duration lease;
  private final List<Resumable> kinds;

  /**
   * Since when the database has answered without a break. After an outage, every replica gets a
   * whole lease to show that it lives.
   */
  private Stopwatch inTouch = new Stopwatch();

  private Stopwatch sinceLastBeat = new Stopwatch();

  private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(2);

  Housekeeping(
      Jobs jobs,
      JobStore store,
      Database database,
      StorageSettings settings,
      Compaction compaction,
      @All List<Resumable> kinds,
      @ConfigProperty(name = "parkplan.lease", defaultValue = "15s") Duration lease) {
    this.jobs = jobs;
    this.store = store;
    this.lease = lease;
    this.kinds = kinds;
    this.compaction = compaction;
    alone = database.isEmbedded();
    keep = settings.keep();
  }

  void start(@Observes StartupEvent event) {

    // What a dead instance left is settled before the first request.
    beat();
    every(HEARTBEAT, this::beat);
    every(COMPACTION_ROUND, compaction::runIfDue);
    keep.ifPresent(age -> every(EXPIRY_ROUND, () -> expire(age)));
  }

  /** Comes before the server waits for its requests, so that they can be answered. */
  void drain(@Observes ShutdownDelayInitiatedEvent event) throws InterruptedException {
    timer.shutdown();
    jobs.stop();
  }

  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    timer.shutdown();
    jobs.stop();
    timer.awaitTermination(1, TimeUnit.SECONDS);
  }

  private void beat() {
    try {
      renew();
    } catch (StorageException e) {
      inTouch = new Stopwatch();
      throw e;
    }
    if (sinceLastBeat.isPast(lease.dividedBy(2))) {
      inTouch = new Stopwatch();
    }
    sinceLastBeat = new Stopwatch();
  }

  private void renew() {
    jobs.storeEnded();
    for (Execution execution : jobs.active()) {
      // Previews are stored for the other replicas' event streams.
      String preview = alone ? null : execution.monitor().latestPreview();
      if (!store.beat(execution.status(), preview)) {
        execution.cancel();
      }
      execution
          .monitor()
          .saveSteps((first, steps) -> store.addSteps(execution.status().id(), first, steps));
    }
    Duration silence =
        alone
            ? Duration.ZERO
            : inTouch.isPast(lease) && !sinceLastBeat.isPast(lease.dividedBy(2)) ? lease : NEVER;
    for (Optional<JobStore.Orphan> orphan = adopt(silence);
        orphan.isPresent();
        orphan = adopt(silence)) {
      JobKind wanted = orphan.get().job().kind();
      try {
        jobs.resume(orphan.get(), kinds.stream().filter(kind -> kind.kind() == wanted).findFirst());
      } catch (Refusal full) {
        break;
      }
    }
  }

  private Optional<JobStore.Orphan> adopt(Duration silence) {
    return jobs.isStopping() ? Optional.empty() : store.adopt(silence);
  }

  private void expire(Duration age) {
    for (JobKind kind : JobKind.values()) {
      store.deleteBefore(kind, Instant.now().minus(age));
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The chore logs its own failures
  private void every(Duration pause, Runnable chore) {
    Runnable guarded =
        () -> {
          try {
            chore.run();
          } catch (RuntimeException | OutOfMemoryError e) {
            LOG.warnf("Housekeeping failed and will try again: %s", e.toString());
          }
        };
    timer.scheduleWithFixedDelay(guarded, 0, pause.toMillis(), TimeUnit.MILLISECONDS);
  }
}
