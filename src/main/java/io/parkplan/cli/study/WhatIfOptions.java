package io.parkplan.cli.study;

import io.parkplan.crowd.WhatIf;
import io.parkplan.lookup.Lookup;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The changes that {@code crowd} forecasts beside the base case. */
final class WhatIfOptions {
  @Option(
      names = "--closed",
      paramLabel = "RIDES",
      description = "What if these stay shut? Ids or names, separated by commas.")
  private List<String> closed = new ArrayList<>();

  @Option(
      names = "--capacity",
      paramLabel = "RIDE=N",
      description = "What if a ride boards N guests an hour? Repeatable.")
  private Map<String, Double> capacities = new LinkedHashMap<>();

  @Option(
      names = "--attendance",
      paramLabel = "FACTOR",
      description = "What if more or fewer come? 1.2 or +20%% is a fifth more.")
  private String attendance = "1";

  WhatIf in(Problem problem) {
    Lookup lookup = Lookup.of(problem);
    List<String> ids =
        closed.stream().flatMap(text -> lookup.attractions(text, "--closed").stream()).toList();
    Map<String, Double> byId = new LinkedHashMap<>();
    capacities.forEach((ride, guests) -> byId.put(lookup.attraction(ride, "--capacity"), guests));
    return new WhatIf(ids, byId, factor());
  }

  /** A percentage must have its sign, since 20% could mean a fifth or a fifth more. */
  private double factor() {
    String text = attendance.strip();
    if (text.matches("[+-]\\d+(\\.\\d+)?%")) {
      return (100 + Double.parseDouble(text.substring(0, text.length() - 1))) / 100;
    }
    if (text.matches("\\d*\\.?\\d+")) {
      return Double.parseDouble(text);
    }
    throw new InvalidInputException(
        "--attendance",
        InputError.quote(text) + " is not a factor or a change; give one such as 1.2, +20% or -5%");
  }
}
