package io.parkplan.cli.options;

import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Option;

/** {@code --set}, and the short forms of the engine parameters that are set most. */
public final class ParameterOptions {
  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "An engine's parameter; repeat for more. 'parkplan list engines' shows them.")
  private Map<String, String> named = new LinkedHashMap<>();

  private final Map<String, String> shortForms = new LinkedHashMap<>();

  @Option(names = "--solver-config", paramLabel = "FILE", description = "Your own Timefold XML.")
  void solverConfig(String value) {
    shortForms.put("solver-config", value);
  }

  @Option(names = "--temperature", paramLabel = "T", description = "Where annealing starts.")
  void temperature(String value) {
    shortForms.put("temperature", value);
  }

  @Option(names = "--cooling", paramLabel = "FACTOR", description = "How the temperature falls.")
  void cooling(String value) {
    shortForms.put("cooling", value);
  }

  @Option(names = "--population", paramLabel = "N", description = "For pga and apga.")
  void population(String value) {
    shortForms.put("population", value);
  }

  @Option(names = "--generations", paramLabel = "N", description = "For pga and apga.")
  void generations(String value) {
    shortForms.put("generations", value);
  }

  /** The values by parameter name. */
  public Map<String, String> values() {
    Map<String, String> all = new LinkedHashMap<>(named);
    all.putAll(shortForms);
    return all;
  }
}
