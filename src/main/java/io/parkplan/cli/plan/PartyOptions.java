package io.parkplan.cli.plan;

import io.parkplan.lookup.Lookup;
import io.parkplan.model.Break;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The facts about a party that can be given without a party file. */
final class PartyOptions {
  @Option(names = "--arrive", paramLabel = "TIME", description = "Default: when the park opens.")
  private @Nullable LocalTime arrive;

  @Option(names = "--leave", paramLabel = "TIME", description = "Be at the exit by then.")
  private @Nullable LocalTime leave;

  @Option(names = "--date", paramLabel = "YYYY-MM-DD", description = "The day, for calendars.")
  private @Nullable LocalDate date;

  @Option(names = "--size", paramLabel = "N", description = "How many guests. Default: 1.")
  private @Nullable Integer size;

  @Option(names = "--height", paramLabel = "CM", description = "Of the shortest guest.")
  private @Nullable String height;

  @Option(names = "--pace", paramLabel = "FACTOR", description = "0.8 walks a fifth slower.")
  private @Nullable Double pace;

  @Option(names = "--pass-budget", paramLabel = "MONEY", description = "For all paid passes.")
  private @Nullable Double passBudget;

  @Option(
      names = "--lunch",
      arity = "0..1",
      preprocessor = OptionalTime.class,
      fallbackValue = "11:30-13:30",
      paramLabel = "WHEN",
      description =
          "When it starts, how long and where, or none. Alone: 11:30-13:30.%nSuch as 12:30, or"
              + " 11:30-13:30/60@cafe. Default length: 45 minutes.")
  private @Nullable String lunch;

  @Option(
      names = "--dinner",
      arity = "0..1",
      preprocessor = OptionalTime.class,
      fallbackValue = "17:30-19:30",
      paramLabel = "WHEN",
      description = "Like --lunch. Alone: 17:30-19:30.")
  private @Nullable String dinner;

  @Mixin private WishOptions wishes = new WishOptions();

  /** The problem with these options on top of its party. Applying them twice changes nothing. */
  Problem apply(Problem problem) {
    Party.Builder party = problem.party().toBuilder();
    Optional.ofNullable(arrive).ifPresent(party::arrive);
    Optional.ofNullable(leave).ifPresent(party::leave);
    Optional.ofNullable(date).ifPresent(party::date);
    Optional.ofNullable(size).ifPresent(party::size);
    Optional.ofNullable(height).map(OptionValues::centimetres).ifPresent(party::shortestCm);
    Optional.ofNullable(pace).ifPresent(party::pace);
    Optional.ofNullable(passBudget).ifPresent(party::passBudget);
    Lookup lookup = Lookup.of(problem);
    List<Break> breaks = new ArrayList<>(problem.party().breaks());
    setMeal(breaks, "Lunch", lunch, lookup);
    setMeal(breaks, "Dinner", dinner, lookup);
    Party changed = wishes.apply(party.breaks(breaks).build(), lookup);
    try {
      return problem.withParty(changed);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.errors().stream().map(this::atOption).toList());
    }
  }

  /** The party was sound before, so an error lies in an option and not at its place in a file. */
  private InputError atOption(InputError error) {
    String field = error.place().replaceFirst("(?s)^party\\.(\\w+).*", "$1");
    String option =
        switch (field) {
          case "arrive", "leave" -> leave == null ? "--arrive" : "--leave";
          case "size", "pace", "booked" -> "--" + field;
          case "passBudget" -> "--pass-budget";
          case "wishes" -> "--times";
          case "breaks", "done" ->
              dinner == null ? "--lunch" : lunch == null ? "--dinner" : "--lunch or --dinner";
          default -> error.place();
        };
    return new InputError(option, error.message());
  }

  private static void setMeal(
      List<Break> breaks, String name, @Nullable String when, Lookup lookup) {
    if (when != null) {
      String id = name.toLowerCase(Locale.ROOT);
      breaks.removeIf(pause -> pause.id().equals(id));
      if (!when.strip().equalsIgnoreCase("none")) {
        breaks.add(OptionValues.meal(id, name, when, lookup));
      }
    }
  }

  @Nullable LocalTime arrive() {
    return arrive;
  }
}
