package io.parkplan.comparison.experiment;

import io.parkplan.engine.Budget;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An engine with its settings: one competitor of a comparison.
 *
 * @param name what tables call it
 * @param engine the engine's own name
 * @param parameters values for the engine's parameters
 * @param budget a budget in place of the experiment's; null to share that one
 */
public record Variant(
    String name, String engine, Map<String, String> parameters, @Nullable Budget budget) {
  /** Copies the parameters, in the order of their names. */
  public Variant {
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
  }

  /** A variant that shares the experiment's budget. */
  public Variant(String name, String engine, Map<String, String> parameters) {
    this(name, engine, parameters, null);
  }

  /** An engine as it comes. */
  public static Variant of(String engine) {
    return new Variant(engine, engine, Map.of());
  }
}
