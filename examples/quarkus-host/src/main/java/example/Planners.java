package example;

import io.parkplan.Planner;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

/** Makes Parkplan injectable. The library declares no beans, so the host stays in charge. */
class Planners {
  @Produces
  @Singleton
  Planner planner() {
    return Planner.create();
  }
}
