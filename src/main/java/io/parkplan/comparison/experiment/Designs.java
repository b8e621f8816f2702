package io.parkplan.comparison.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.engine.Settings;
import io.parkplan.io.ProblemFiles;
import io.parkplan.model.Attraction;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Position;
import io.parkplan.model.Problem;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Checks an experiment against the engines at hand, and describes it as a {@link Design}. */
public final class Designs {
  private static final int DIGEST_BYTES = 6;

  private Designs() {}

  public static Design of(Experiment experiment, Planner planner) {
    return new Design(
        experiment.title(),
        experiment.problems().stream().map(Designs::task).toList(),
        experiment.engines().stream()
            .map(variant -> competitor(variant, planner.engine(variant.engine()), experiment))
            .toList(),
        LongStream.range(0, experiment.runs()).mapToObj(i -> experiment.firstSeed() + i).toList());
  }

  /** Empty where the engine's own budget applies. */
  public static Optional<Budget> budget(Variant variant, Experiment experiment) {
    return Optional.ofNullable(variant.budget()).or(() -> Optional.ofNullable(experiment.budget()));
  }

  private static Design.Competitor competitor(
      Variant variant, Engine engine, Experiment experiment) {
    Settings settings = Settings.of(engine, variant.parameters());
    Map<String, String> parameters = new TreeMap<>(variant.parameters());
    for (Parameter parameter : engine.parameters()) {
      if (parameter instanceof Parameter.LocalFile file) {
        settings.file(file).ifPresent(path -> parameters.put(file.name(), describe(path)));
      }
    }
    Budget budget = budget(variant, experiment).orElseGet(() -> engine.defaultBudget(settings));
    return new Design.Competitor(
        variant.name(),
        engine.name(),
        parameters,
        budget.equals(Budget.UNLIMITED) ? "its own stopping rule" : budget.toString(),
        engine.description());
  }

  private static String describe(Path file) {
    try {
      return file.getFileName() + " (" + digest(Files.readAllBytes(file)) + ")";
    } catch (IOException e) {
      throw new InvalidInputException(file.toString(), "cannot be read; check the path");
    }
  }

  private static Design.ComparedProblem task(Instance instance) {
    Park park = instance.problem().park();
    return new Design.ComparedProblem(
        instance.name(),
        instance.set(),
        digest(ProblemFiles.toJson(instance.problem()).getBytes(StandardCharsets.UTF_8)),
        park.attractions().size(),
        instance.bestKnown(),
        map(instance.problem()),
        park.credits().stream()
            .map(each -> new Design.ParkCredit(each.text(), each.url()))
            .toList());
  }

  /** The part of a problem file's park that a map shows. */
  private static JsonNode map(Problem problem) {
    Park park = problem.park();
    ObjectNode map = JsonNodeFactory.instance.objectNode();
    map.put("name", park.name()).put("entrance", problem.startsAt()).put("exit", problem.endsAt());
    ArrayNode places = map.putArray("places");
    park.places().forEach(each -> addSpot(places, each.id(), each.name(), each.position()));
    ArrayNode attractions = map.putArray("attractions");
    for (Attraction each : park.attractions()) {
      ObjectNode spot = addSpot(attractions, each.id(), each.name(), each.position());
      if (each.endsAt() != null) {
        spot.put("endsAt", each.endsAt());
      }
    }
    ArrayNode breaks = map.putArray("breaks");
    problem
        .party()
        .breaks()
        .forEach(each -> breaks.addObject().put("id", each.id()).put("at", each.at()));
    return map;
  }

  private static ObjectNode addSpot(
      ArrayNode spots, String id, String name, @Nullable Position position) {
    ObjectNode spot = spots.addObject().put("id", id).put("name", name);
    if (position instanceof Position.Planar planar) {
      spot.put("x", planar.x()).put("y", planar.y());
    } else if (position instanceof Position.Geographic geographic) {
      spot.put("lat", geographic.lat()).put("lon", geographic.lon());
    }
    return spot;
  }

  private static String digest(byte[] content) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(content);
      return HexFormat.of().formatHex(digest, 0, DIGEST_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
