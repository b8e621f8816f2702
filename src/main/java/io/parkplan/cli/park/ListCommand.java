package io.parkplan.cli.park;

import io.parkplan.Planner;
import io.parkplan.cli.terminal.ExitStatus;
import io.parkplan.cli.terminal.PlanText;
import io.parkplan.cli.terminal.TextTable;
import io.parkplan.engine.Engine;
import io.parkplan.engine.Parameter;
import io.parkplan.guest.Preset;
import io.parkplan.io.BundledParks;
import io.parkplan.model.Attraction;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Wait;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code parkplan list}. */
@Command(name = "list", description = "Lists what there is to choose from.")
final class ListCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // Picocli sets it.
  @Spec
  private CommandSpec spec;

  @Parameters(
      arity = "0..2",
      paramLabel = "WHAT",
      description = "parks (default), presets, engines, or a PROBLEM for its attractions.")
  private List<String> words = new ArrayList<>();

  @Override
  public Integer call() {
    String what = words.isEmpty() ? "parks" : words.get(0);
    if (words.size() != 2 && what.equals("attractions")) {
      throw new InvalidInputException("", "name the park, as in: parkplan list tokyo-disneysea");
    }
    if (words.size() == 2 && !what.equals("attractions")) {
      throw new InvalidInputException(
          "", "\"" + words.get(1) + "\" is one word too many; list one thing at a time");
    }
    TextTable table =
        switch (what) {
          case "parks" -> parks();
          case "presets" -> presets();
          case "engines" -> engines();
          default -> attractions(BundledParks.loadFileOrName(words.get(words.size() - 1)).park());
        };
    spec.commandLine().getOut().print(table);
    return ExitStatus.DONE;
  }

  private static TextTable parks() {
    TextTable table = new TextTable("Park", ">Attractions", "Hours", "Name");
    for (String name : BundledParks.names()) {
      Park park = BundledParks.load(name).park();
      table.add(
          name,
          String.valueOf(park.attractions().size()),
          span(park.opens(), park.closes()),
          park.name());
    }
    return table;
  }

  private static TextTable presets() {
    TextTable table = new TextTable("Preset", "For");
    Arrays.stream(Preset.values()).forEach(preset -> table.add(preset.id(), preset.description()));
    return table;
  }

  private static TextTable engines() {
    TextTable table = new TextTable("Engine, and what --set takes", "");
    for (Engine engine : Planner.create().engines()) {
      table.add(engine.name(), engine.description());
      engine
          .parameters()
          .forEach(each -> table.add("  " + each.name() + "=" + usual(each), each.description()));
    }
    return table;
  }

  private static String usual(Parameter parameter) {
    if (parameter instanceof Parameter.Numeric numeric) {
      return BigDecimal.valueOf(numeric.defaultValue()).stripTrailingZeros().toPlainString();
    }
    return parameter instanceof Parameter.Choice choice
        ? String.join("|", choice.choices())
        : "FILE";
  }

  private static TextTable attractions(Park park) {
    TextTable table =
        new TextTable("Id", "Name", ">Minutes", ">Worth", ">Queue", ">Min cm", ">Pass", "Notes");
    for (Attraction each : park.attractions()) {
      Double price = each.pass() == null ? null : each.pass().price();
      table.add(
          each.id(),
          each.name().equals(each.id()) ? "" : each.name(),
          PlanText.number(each.minutes()),
          PlanText.number(each.satisfaction()),
          queue(each.standby()),
          each.minHeightCm() > 0 ? PlanText.number(each.minHeightCm()) : "",
          price == null ? "" : PlanText.number(price),
          notes(each));
    }
    return table;
  }

  private static String queue(Wait wait) {
    DoubleSummaryStatistics range =
        (wait instanceof Wait.Curve curve
                ? curve.points().stream().mapToDouble(Wait.Point::minutes)
                : DoubleStream.of(((Wait.Fixed) wait).minutes()))
            .summaryStatistics();
    long least = Math.round(range.getMin());
    long most = Math.round(range.getMax());
    return least == most ? String.valueOf(least) : least + "-" + most;
  }

  private static String notes(Attraction attraction) {
    List<String> notes = new ArrayList<>();
    if (attraction.closed()) {
      notes.add("closed");
    }
    if (attraction.isShow()) {
      notes.add(
          "shows "
              + attraction.showTimes().stream()
                  .map(LocalTime::toString)
                  .collect(Collectors.joining(" ")));
    } else {
      attraction.open().forEach(window -> notes.add(span(window.from(), window.to())));
    }
    if (attraction.singleRider() != null) {
      notes.add("single rider");
    }
    if (attraction.noStandby()) {
      notes.add("no standby line");
    }
    notes.addAll(attraction.tags());
    return String.join(", ", notes);
  }

  private static String span(LocalTime from, LocalTime to) {
    return from + "-" + to;
  }
}
