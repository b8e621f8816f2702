package io.parkplan;

import io.parkplan.engine.Engine;
import io.parkplan.engine.exact.ExactEngine;
import io.parkplan.engine.genetic.GeneticEngine;
import io.parkplan.engine.timefold.TimefoldEngine;
import java.util.List;

/** The engines that come with Parkplan, in the order in which lists show them. */
final class BuiltInEngines {
  private BuiltInEngines() {}

  static List<Engine> all() {
    QuietLogging.unlessHostLogs();
    return List.of(
        TimefoldEngine.tuned(),
        TimefoldEngine.nativeSearch(),
        TimefoldEngine.stock(),
        TimefoldEngine.apga(),
        GeneticEngine.pga(),
        GeneticEngine.apga(),
        new ExactEngine());
  }
}
