package io.parkplan.web.job;

import io.parkplan.web.store.Database;
import io.parkplan.web.store.JobKind;
import io.parkplan.web.store.JobStore;
import io.parkplan.web.store.StorageSettings;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Renews the heartbeats of this instance's jobs, fails those of dead ones, and deletes old results.
 */
@Singleton
final class Housekeeping {
  private static final Logger LOG = Logger.getLogger(Housekeeping.class);
  private static final Duration HEARTBEAT = Duration.ofMillis(500);
  private static final Duration EXPIRY_ROUND = Duration.ofMinutes(10);

  private final Jobs jobs;
  private final JobStore store;
  private final boolean alone;
  private final Optional<Duration> keep;
  private final Duration lease;
  private final ScheduledExecutorService timer = Executors.newScheduledThreadPool(2);

  Housekeeping(
      Jobs jobs,
      JobStore store,
      Database database,
      StorageSettings settings,
      @ConfigProperty(name = "parkplan.lease", defaultValue = "15s") Duration lease) {
    this.jobs = jobs;
    this.store = store;
    this.lease = lease;
    alone = database.isEmbedded();
    keep = settings.keep();
  }

  void start(@Observes StartupEvent event) {
    store.failSilent(alone ? Duration.ZERO : lease);
    every(HEARTBEAT, this::beat);
    keep.ifPresent(age -> every(EXPIRY_ROUND, () -> expire(age)));
  }

  void stop(@Observes ShutdownEvent event) throws InterruptedException {
    timer.shutdown();
    jobs.stop();
    timer.awaitTermination(1, TimeUnit.SECONDS);
  }

  private void beat() {
    for (Execution execution : jobs.active()) {
      // Previews are stored for the other replicas' event streams.
      String preview = alone ? null : execution.monitor().latestPreview();
      if (!store.beat(execution.status(), preview)) {
        execution.cancel();
      }
    }
    int lost = store.failSilent(lease);
    if (lost > 0) {
      LOG.warnf("%d jobs had no heartbeat and were marked failed", lost);
    }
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
