package io.parkplan.web.job;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.parkplan.web.guard.ServiceLimits;
import io.parkplan.web.store.JobKind;
import io.quarkus.runtime.configuration.ConfigurationException;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Keeps short plans, long plans and batch work apart, so that none waits behind a slower kind. */
@Singleton
final class Lanes {
  private static final Duration LONGEST_SHORT = Duration.ofSeconds(2);

  private final Lane shortPlans;
  private final Lane longPlans;
  private final Lane batch;

  Lanes(ServiceLimits limits, MeterRegistry metrics) {
    int workers = limits.workers().orElseGet(Runtime.getRuntime()::availableProcessors);
    if (workers < 1 || limits.queue() < 0 || limits.batchQueue() < 0) {
      throw new ConfigurationException(
          "PARKPLAN_LIMITS_WORKERS must be 1 or more, and the queues 0 or more");
    }
    shortPlans = new Lane("short", workers, limits.queue());
    longPlans = new Lane("long", workers, limits.queue());
    batch = new Lane("batch", 1, limits.batchQueue());
    for (Lane lane : all()) {
      Gauge.builder("parkplan.lane.jobs", lane, Lane::taken)
          .description("Jobs that run or wait")
          .tag("lane", lane.name())
          .register(metrics);
    }
  }

  Lane of(JobOrder order) {
    if (order.kind() != JobKind.PLANS) {
      return batch;
    }
    return order.time().filter(time -> time.compareTo(LONGEST_SHORT) <= 0).isPresent()
        ? shortPlans
        : longPlans;
  }

  List<Lane> all() {
    return List.of(shortPlans, longPlans, batch);
  }
}
