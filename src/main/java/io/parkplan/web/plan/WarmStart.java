package io.parkplan.web.plan;

import io.parkplan.io.BundledParks;
import io.parkplan.io.PlanFiles;
import io.parkplan.web.park.Parks;
import io.quarkus.vertx.http.HttpServerStart;
import jakarta.enterprise.event.ObservesAsync;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Says where the service listens, then plans once so that the first caller meets compiled code. */
@Singleton
final class WarmStart {
  private static final Logger LOG = Logger.getLogger(WarmStart.class);

  private final Parks parks;
  private final Searches searches;
  private final boolean warmUp;

  WarmStart(
      Parks parks,
      Searches searches,
      @ConfigProperty(name = "parkplan.warm-up", defaultValue = "true") boolean warmUp) {
    this.parks = parks;
    this.searches = searches;
    this.warmUp = warmUp;
  }

  void listening(@ObservesAsync HttpServerStart start) {
    String host = start.options().getHost();
    LOG.infof(
        "Parkplan is ready on http://%s:%s/ (Ctrl+C stops it)",
        host.contains(":") ? "[" + host + "]" : host,
        ConfigProvider.getConfig().getValue("quarkus.http.port", String.class));
    if (warmUp) {
      Thread thread = new Thread(this::plan, "parkplan-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  private void plan() {
    PlanFiles.toJson(searches.planner().plan(parks.get(BundledParks.names().get(0))));
  }
}
