package io.parkplan.web.plan;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.engine.Settings;
import io.parkplan.engine.timefold.TimefoldEngine;
import io.parkplan.io.json.Json;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.Durations;
import io.parkplan.web.guard.ServiceLimits;
import io.parkplan.web.http.Query;
import io.quarkus.runtime.LaunchMode;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The planner, and the searches that a caller may ask of it. */
@Singleton
public final class Searches {
  // Made anew with the application, so that dev mode picks up edited constraints and XML.
  private final Planner planner = Planner.create();
  private final ServiceLimits limits;

  Searches(ServiceLimits limits) {
    this.limits = limits;
    if (LaunchMode.current() == LaunchMode.DEVELOPMENT) {
      // Otherwise an evaluation would not see an edited constraint until some search had run.
      TimefoldEngine.tuned().prepare();
    }
  }

  public Planner planner() {
    return planner;
  }

  /** The search that a query asks for, checked. It always states a budget. */
  PlanOptions options(Query query) {
    return options(query, this::ownBudget);
  }

  /** The same, with another budget for a query that states none. */
  PlanOptions options(Query query, Function<Engine, Budget> usual) {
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
        .withBudget(budget(query).map(this::allowed).orElseGet(() -> usual.apply(engine)));
  }

  /** Every parameter from a request passes here, so that none can name a file on the server. */
  public static void checkParameters(Engine engine, Map<String, String> values) {
    for (Parameter parameter : engine.parameters()) {
      if (parameter instanceof Parameter.LocalFile && values.containsKey(parameter.name())) {
        throw new InvalidInputException(
            parameter.name(), "names a file, which a request may not; use the command line");
      }
    }
    Settings settings = Settings.of(engine, values);
    for (Parameter parameter : engine.parameters()) {
      if (parameter instanceof Parameter.Numeric number
          && settings.number(number) > highest(number)) {
        throw new InvalidInputException(
            number.name(),
            "%s is over this server's limit; give at most %s"
                .formatted(values.get(number.name()), Json.number(highest(number)).asText()));
      }
    }
  }

  /** The most that a request may set. Searches share one heap, so none may raise its memory. */
  static double highest(Parameter.Numeric parameter) {
    return parameter.name().equals("memory") ? parameter.defaultValue() : parameter.max();
  }

  private static Optional<Budget> budget(Query query) {
    Optional<Budget> time =
        query.text("time").map(text -> Budget.time(Durations.parse(text, "time")));
    Optional<Budget> effort = query.whole("effort").map(Budget::effort);
    if (time.isPresent() && effort.isPresent()) {
      throw new InvalidInputException("time", "cannot go with effort; give one of the two");
    }
    return time.or(() -> effort);
  }

  /** A caller's budget, once it is known to be within the limits. */
  public Budget allowed(Budget budget) {
    String tooMuch = "%s is over this server's limit; give at most %s";
    Duration time = budget.timeLimit().orElse(null);
    if (time == null && budget.effortLimit() > limits.effort()) {
      throw new InvalidInputException(
          "effort", tooMuch.formatted(budget.effortLimit(), limits.effort()));
    }
    if (time != null && time.compareTo(limits.time()) > 0) {
      throw new InvalidInputException("time", tooMuch.formatted(spell(time), spell(limits.time())));
    }
    return budget;
  }

  /** An engine's own budget, cut down to the limit on time. */
  private Budget ownBudget(Engine engine) {
    Budget own = engine.defaultBudget();
    return own.timeLimit().filter(time -> time.compareTo(limits.time()) > 0).isPresent()
        ? Budget.time(limits.time())
        : own;
  }

  /** A length of time in the way that a budget is written, such as {@code 1m30s}. */
  public static String spell(Duration time) {
    return time.toString().substring("PT".length()).toLowerCase(Locale.ROOT);
  }
}
