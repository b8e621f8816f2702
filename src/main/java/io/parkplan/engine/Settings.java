package io.parkplan.engine;

import io.parkplan.model.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The values of an engine's parameters for one run, checked against what the engine declares. */
public final class Settings {
  private final Map<String, String> values;

  private Settings(Map<String, String> values) {
    this.values = Map.copyOf(values);
  }

  /**
   * Checks values given by name.
   *
   * @throws InvalidInputException for a name that the engine lacks, or a value out of range
   */
  public static Settings of(Engine engine, Map<String, String> values) {
    values.forEach(
        (name, value) -> {
          Parameter parameter = find(engine, name);
          if (parameter instanceof Parameter.Numeric numeric) {
            numeric.read(value);
          } else if (parameter instanceof Parameter.Choice choice) {
            choice.read(value);
          }
        });
    return new Settings(values);
  }

  private static Parameter find(Engine engine, String name) {
    List<String> known = engine.parameters().stream().map(Parameter::name).toList();
    if (!known.contains(name)) {
      throw new InvalidInputException(
          name,
          "the engine "
              + engine.name()
              + " has no such parameter; "
              + (known.isEmpty() ? "leave it out" : "it has " + String.join(", ", known)));
    }
    return engine.parameters().get(known.indexOf(name));
  }

  /** Whether the user gave a value. */
  public boolean isSet(Parameter parameter) {
    return values.containsKey(parameter.name());
  }

  /** The number given, or the default. */
  public double number(Parameter.Numeric parameter) {
    String text = values.get(parameter.name());
    return text == null ? parameter.defaultValue() : parameter.read(text);
  }

  /** The word given, or the default. */
  public String choice(Parameter.Choice parameter) {
    String text = values.get(parameter.name());
    return text == null ? parameter.choices().get(0) : parameter.read(text);
  }

  /** The file given, if any. */
  public Optional<Path> file(Parameter.LocalFile parameter) {
    return Optional.ofNullable(values.get(parameter.name())).map(Path::of);
  }
}
