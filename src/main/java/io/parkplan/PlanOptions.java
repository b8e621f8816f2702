package io.parkplan;

import io.parkplan.engine.Budget;
import io.parkplan.engine.Progress;
import io.parkplan.engine.Trace;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to search. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * PlanOptions.defaults().withBudget(Budget.time(Duration.ofSeconds(2))).withSeed(7)
 * }</pre>
 */
public final class PlanOptions {
  private static final int MOST_THREADS = 256;

  private String engine = "timefold";
  private long seed;
  private @Nullable Budget budget;
  private int threads = 1;
  private Map<String, String> parameters = Map.of();
  private Consumer<Progress> listener = progress -> {};
  private BooleanSupplier cancellation = () -> false;

  private Consumer<Trace> traceListener = trace -> {};

  private PlanOptions() {}

  /** The engine {@code timefold}, seed 0, the engine's own budget and one thread. */
  public static PlanOptions defaults() {
    return new PlanOptions();
  }

  private PlanOptions with(Consumer<PlanOptions> change) {
    PlanOptions copy = new PlanOptions();
    copy.engine = engine;
    copy.seed = seed;
    copy.budget = budget;
    copy.threads = threads;
    copy.parameters = parameters;
    copy.listener = listener;
    copy.traceListener = traceListener;
    copy.cancellation = cancellation;
    change.accept(copy);
    return copy;
  }

  /** Chooses an engine by its name. */
  public PlanOptions withEngine(String name) {
    return with(copy -> copy.engine = name);
  }

  public PlanOptions withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  public PlanOptions withBudget(Budget value) {
    return with(copy -> copy.budget = value);
  }

  /** Runs so many independent searches at once, each with the whole budget, and takes the best. */
  public PlanOptions withThreads(int count) {
    if (count < 1 || count > MOST_THREADS) {
      throw new InvalidInputException(
          "threads", count + " is out of range; give 1 to " + MOST_THREADS);
    }
    return with(copy -> copy.threads = count);
  }

  /** Sets one of the engine's {@link Engine#parameters() parameters}. */
  public PlanOptions withParameter(String name, String value) {
    Map<String, String> all = new LinkedHashMap<>(parameters);
    all.put(name, value);
    return with(copy -> copy.parameters = Collections.unmodifiableMap(all));
  }

  /** Hears of each better route, one at a time, on a searching thread. It should return quickly. */
  public PlanOptions withListener(Consumer<Progress> value) {
    return with(copy -> copy.listener = value);
  }

  /** Hears what the search did, once it is over. */
  @Internal
  public PlanOptions withTraceListener(Consumer<Trace> value) {
    return with(copy -> copy.traceListener = value);
  }

  /** Is asked often. Once it answers true, the search ends with its best plan so far. */
  public PlanOptions withCancellation(BooleanSupplier value) {
    return with(copy -> copy.cancellation = value);
  }

  public String engine() {
    return engine;
  }

  public long seed() {
    return seed;
  }

  /** Empty where the engine's own budget applies. */
  public Optional<Budget> budget() {
    return Optional.ofNullable(budget);
  }

  public int threads() {
    return threads;
  }

  public Map<String, String> parameters() {
    return parameters;
  }

  Consumer<Progress> listener() {
    return listener;
  }

  Consumer<Trace> traceListener() {
    return traceListener;
  }

  BooleanSupplier cancellation() {
    return cancellation;
  }
}
