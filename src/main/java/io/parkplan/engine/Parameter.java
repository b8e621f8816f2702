package io.parkplan.engine;

import io.parkplan.model.InvalidInputException;
import java.math.BigDecimal;
import java.util.List;

/** A setting of an engine. Values travel as text, from the command line, files and requests. */
public sealed interface Parameter {
  /** The name that users set it by, in lower case with hyphens. */
  String name();

  /** One line of help. */
  String description();

  /** A number from {@code min} to {@code max}, which must be an integer if {@code whole}. */
  record Numeric(
      String name, String description, double defaultValue, double min, double max, boolean whole)
      implements Parameter {
    double read(String text) {
      double value;
      try {
        value = new BigDecimal(text.strip()).doubleValue();
      } catch (NumberFormatException e) {
        value = Double.NaN;
      }
      if (value >= min && value <= max && (!whole || value == Math.rint(value))) {
        return value;
      }
      throw new InvalidInputException(
          name,
          "\"%s\" will not do; give a %s from %s to %s"
              .formatted(text, whole ? "whole number" : "number", plain(min), plain(max)));
    }

    private static String plain(double value) {
      return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
  }

  /** One of a few words. The first is the default. */
  record Choice(String name, String description, List<String> choices) implements Parameter {
    /** Copies the choices. */
    public Choice {
      choices = List.copyOf(choices);
    }

    String read(String text) {
      return choices.stream()
          .filter(text.strip()::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(
              () ->
                  new InvalidInputException(
                      name,
                      "\"" + text + "\" will not do; choose from " + String.join(", ", choices)));
    }
  }

  /** A file on this machine. The web service never lets a caller set one. */
  record LocalFile(String name, String description) implements Parameter {}
}
