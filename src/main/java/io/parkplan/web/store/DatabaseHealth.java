package io.parkplan.web.store;

import jakarta.inject.Singleton;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** The service is ready only while its database answers. */
@Readiness
@Singleton
final class DatabaseHealth implements HealthCheck {
  private final Database database;

  DatabaseHealth(Database database) {
    this.database = database;
  }

  @Override
  public HealthCheckResponse call() {
    var response =
        HealthCheckResponse.named("database")
            .withData("kind", database.isEmbedded() ? "h2" : "postgresql");
    try {
      database.ping();
      return response.up().build();
    } catch (StorageException e) {
      return response.down().build();
    }
  }
}
