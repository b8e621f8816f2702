package io.parkplan.web;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.engine.Settings;
import io.parkplan.io.Durations;
import io.parkplan.model.InvalidInputException;
import io.parkplan.web.guard.Limits;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The planner, and the searches that a caller may ask of it. */
@Singleton
final class Searches {
  // Made anew with the application, so that dev mode picks up edited constraints and XML.
  private final Planner planner = Planner.create();
  private final Limits limits;

  Searches(Limits limits) {
    this.limits = limits;
  }

  Planner planner() {
    return planner;
  }

  /** The search that a query asks for, checked. It always states a budget. */
  PlanOptions options(Query query) {
    PlanOptions options = PlanOptions.defaults();
    Engine engine = planner.engine(query.text("engine").orElse(options.engine()));
    Map<String, String> parameters = query.pairs("set");
    checkParameters(engine, parameters);
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    return options
        .withEngine(engine.name())
        .withSeed(query.whole("seed").orElse(options.seed()))
        .withBudget(
            budget(query.text("time"), query.whole("effort")).orElseGet(() -> ownBudget(engine)));
  }

  /** Every parameter from a request passes here, so that none can name a file on the server. */
  static void checkParameters(Engine engine, Map<String, String> values) {
    for (Parameter parameter : engine.parameters()) {
      if (parameter instanceof Parameter.LocalFile && values.containsKey(parameter.name())) {
        throw new InvalidInputException(
            parameter.name(), "names a file, which a request may not; use the command line");
      }
    }
    Settings.of(engine, values);
  }

  /** The budget given, if any, which must be within the limits. */
  Optional<Budget> budget(Optional<String> time, Optional<Long> effort) {
    if (time.isPresent() && effort.isPresent()) {
      throw new InvalidInputException("time", "cannot go with effort; give one of the two");
    }
    if (effort.isPresent() && effort.get() > limits.effort()) {
      throw new InvalidInputException(
          "effort", effort.get() + " is over this server's limit; give at most " + limits.effort());
    }
    Optional<Duration> length = time.map(text -> Durations.parse(text, "time"));
    if (length.isPresent() && length.get().compareTo(limits.time()) > 0) {
      throw new InvalidInputException(
          "time",
          "%s is over this server's limit; give at most %s"
              .formatted(time.orElseThrow(), spell(limits.time())));
    }
    return length.map(Budget::time).or(() -> effort.map(Budget::effort));
  }

  /** An engine's own budget, cut down to the limit on time. */
  Budget ownBudget(Engine engine) {
    Budget own = engine.defaultBudget();
    return own.timeLimit().filter(time -> time.compareTo(limits.time()) > 0).isPresent()
        ? Budget.time(limits.time())
        : own;
  }

  /** A length of time in the way that a budget is written, such as {@code 1m30s}. */
  static String spell(Duration time) {
    return time.toString().substring("PT".length()).toLowerCase(Locale.ROOT);
  }
}
