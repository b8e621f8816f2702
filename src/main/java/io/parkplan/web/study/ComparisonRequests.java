package io.parkplan.web.study;

import io.parkplan.comparison.experiment.Experiment;
import io.parkplan.comparison.experiment.ExperimentFile;
import io.parkplan.comparison.experiment.Instance;
import io.parkplan.comparison.experiment.Variant;
import io.parkplan.engine.Budget;
import io.parkplan.io.json.JsonValue;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import io.parkplan.web.guard.ServiceLimits;
import io.parkplan.web.http.Bodies;
import io.parkplan.web.job.JobOrder;
import io.parkplan.web.plan.Searches;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the body of a comparison, and holds it to the server's limits. */
@Singleton
final class ComparisonRequests {
  private static final List<String> USUAL_ENGINES = List.of("timefold", "pga", "apga");
  private static final int MOST_PROBLEMS = 100;
  private static final int MOST_ENGINES = 50;
  private static final Duration WARM_UP = Duration.ofMillis(400);

  private final Searches searches;
  private final ServiceLimits limits;

  ComparisonRequests(Searches searches, ServiceLimits limits) {

    this.searches = searches;
    this.limits = limits;
  }

  Experiment read(StoredRequest request) {
    Experiment experiment = JsonValue.read(request.body(), "", root -> experiment(root, request));
    if (experiment.runCount() > limits.runs()) {
      throw new InvalidInputException(
          "runs",
          "%d in all are over this server's limit of %d; ask for fewer, or use the command compare"
              .formatted(experiment.runCount(), limits.runs()));
    }
    Duration length = length(experiment);
    if (length.compareTo(limits.jobTime()) > 0) {
      throw new InvalidInputException(
          "time",
          "%s in all is over this server's limit of %s; ask for less, or use the command compare"
              .formatted(Searches.spell(length), Searches.spell(limits.jobTime())));
    }
    return experiment;
  }

  /** How long the runs that have a budget of time take together. */
  static Duration length(Experiment experiment) {
    return experiment.engines().stream()
        .flatMap(
            each -> Stream.ofNullable(each.budget() == null ? experiment.budget() : each.budget()))
        .flatMap(budget -> budget.timeLimit().stream())
        .reduce(Duration.ZERO, Duration::plus)
        .multipliedBy((long) experiment.runs() * experiment.problems().size());
  }

  private Experiment experiment(JsonValue root, StoredRequest request) {
    // Every field is asked for before any can throw, or the others would count as unknown.
    String title = root.versioned().get("title").text("");
    int runs = root.get("runs").whole(Experiment.DEFAULT_RUNS);
    long firstSeed = root.get("firstSeed").wholeLong(0);
    JsonValue engines = root.get("engines");
    List<JsonValue> problems = root.get("problems").required().list(MOST_PROBLEMS, value -> value);
    Budget budget = ExperimentFile.budget(root);
    List<Variant> variants =
        engines.isPresent()
            ? engines.list(MOST_ENGINES, this::variant)
            : USUAL_ENGINES.stream().map(Variant::of).toList();
    return new Experiment(
        title.isBlank()
            ? variants.stream().map(Variant::name).collect(Collectors.joining(" vs "))
            : title,
        instances(problems, request),
        variants,
        runs,
        firstSeed,
        budget == null ? null : searches.allowed(budget),
        budget != null && budget.timeLimit().isEmpty() ? Duration.ZERO : WARM_UP);
  }

  private List<Instance> instances(List<JsonValue> values, StoredRequest request) {
    List<Instance> instances = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    long bytes = 0;
    for (JsonValue value : values) {
      Problem problem = request.problem(value);
      bytes += JobOrder.bytesOf(problem);
      if (bytes > JobOrder.MOST_BYTES && !instances.isEmpty()) {
        throw new InvalidInputException(
            value.place(), "the parks are too large for this server's memory; compare fewer");
      }
      String name = value.node().isTextual() ? value.text() : problem.park().name();
      int use = uses.merge(name, 1, Integer::sum);
      instances.add(new Instance(use == 1 ? name : name + " (" + use + ")", problem));
    }
    return instances;
  }

  private Variant variant(JsonValue value) {
    Variant variant = ExperimentFile.variant(value);
    return Bodies.at(
        value.place(),
        () -> {
          Searches.checkParameters(
              searches.planner().engine(variant.engine()), variant.parameters());
          if (variant.budget() != null) {
            searches.allowed(variant.budget());
          }
          return variant;
        });
  }
}
