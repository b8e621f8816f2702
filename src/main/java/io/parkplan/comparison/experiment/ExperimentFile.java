package io.parkplan.comparison.experiment;

import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Parameter;
import io.parkplan.io.BundledParks;
import io.parkplan.io.json.Json;
import io.parkplan.io.json.JsonValue;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.Durations;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An experiment as a JSON file spells it, with the defaults filled in. Its problems are not loaded
 * yet, so that a command line can put others in their place.
 *
 * @param title the report's heading
 * @param problems files, folders and bundled parks' names
 * @param bestKnown a file of best-known values
 * @param engines the variants; empty if the file names none
 * @param runs how many seeds
 * @param firstSeed where they start
 * @param budget null for each engine's own
 * @param warmUp how long each variant runs unmeasured first
 */
public record ExperimentFile(
    String title,
    List<String> problems,
    @Nullable Path bestKnown,
    List<Variant> engines,
    int runs,
    long firstSeed,
    @Nullable Budget budget,
    Duration warmUp) {
  /** What a file with no fields says. */
  public static final ExperimentFile DEFAULTS =
      new ExperimentFile(
          "Comparison of engines",
          List.of(),
          null,
          List.of(),
          Experiment.DEFAULT_RUNS,
          0,
          null,
          Experiment.DEFAULT_WARM_UP);

  /**
   * Reads a file. The paths in it count from its own folder.
   *
   * @throws InvalidInputException with all that is wrong in it
   */
  public static ExperimentFile read(Path file, Planner planner) {
    return JsonValue.read(
        Json.parse(file),
        file.toString(),
        root ->
            new ExperimentFile(
                root.versioned().get("title").text(DEFAULTS.title),
                root.get("problems").list(each -> problem(each.text(), file)),
                root.get("bestKnown").optional(each -> beside(file, each.text())),
                root.get("engines").list(each -> withFiles(variant(each), file, planner)),
                root.get("runs").whole(DEFAULTS.runs),
                root.get("firstSeed").wholeLong(DEFAULTS.firstSeed),
                budget(root),
                Objects.requireNonNullElse(
                    root.get("warmUp").optional(each -> warmUp(timeText(each), each.place())),
                    DEFAULTS.warmUp)));
  }

  /** Reads an engine's name, or an object with a name, an engine, parameters and a budget. */
  public static Variant variant(JsonValue value) {
    if (!value.node().isObject()) {
      return Variant.of(value.text());
    }
    String engine = value.get("engine").text();
    return new Variant(
        value.get("name").text(engine),
        engine,
        value
            .get("parameters")
            .map(each -> each.node().isNumber() ? each.node().asText() : each.text()),
        budget(value));
  }

  /** Reads an object's {@code time} or {@code effort}; null if it has neither. */
  public static @Nullable Budget budget(JsonValue object) {
    JsonValue time = object.get("time");
    JsonValue effort = object.get("effort");
    if (time.isPresent() && effort.isPresent()) {
      time.error("this cannot go with \"effort\"; give one of the two");
    }
    if (time.isPresent()) {
      return Budget.time(Durations.parse(timeText(time), time.place()));
    }
    return effort.optional(each -> Budget.effort(each.wholeLong(1)));
  }

  /** Reads a length of time that may be zero. */
  public static Duration warmUp(String text, String place) {
    return text.strip().matches("0+(\\.0+)? *(m?s)?")
        ? Duration.ZERO
        : Durations.parse(text, place);
  }

  private static String timeText(JsonValue value) {
    return value.node().isNumber()
        ? value.node().asText()
        : value.parsed(Optional::of, "a time such as \"2s\"", "1s");
  }

  private static String problem(String name, Path file) {
    Path path = beside(file, name);
    return BundledParks.names().contains(name) && !Files.isRegularFile(path)
        ? name
        : path.toString();
  }

  private static Variant withFiles(Variant variant, Path file, Planner planner) {
    Map<String, String> parameters = new HashMap<>(variant.parameters());
    planner.engines().stream()
        .filter(engine -> engine.name().equals(variant.engine()))
        .flatMap(engine -> engine.parameters().stream())
        .filter(Parameter.LocalFile.class::isInstance)
        .forEach(
            each ->
                parameters.computeIfPresent(
                    each.name(), (name, path) -> beside(file, path).toString()));
    return new Variant(variant.name(), variant.engine(), parameters, variant.budget());
  }

  private static Path beside(Path file, String path) {
    try {
      return file.resolveSibling(path.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new InvalidInputException(
          "", InputError.quote(path) + " is not a valid path; correct it");
    }
  }
}
