package io.parkplan.io.importer.input;

import io.parkplan.lookup.Names;
import io.parkplan.model.InputError;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import java.nio.charset.Charset;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The values given for {@link ImportOption}s, as text. Immutable. */
@Internal
public final class ImportOptions {
  /** The walking speed of a park whose files give none. */
  public static final double USUAL_METRES_PER_MINUTE = 70;

  /** Every default. */
  public static final ImportOptions NONE = new ImportOptions(Map.of(), Clock.systemUTC());

  private final Map<ImportOption, List<String>> values;
  private final Clock clock;

  private ImportOptions(Map<ImportOption, List<String>> values, Clock clock) {
    this.values = values;
    this.clock = clock;
  }

  /** Takes values by the options' labels, as a query string has them. */
  public static ImportOptions of(Map<String, List<String>> byLabel) {
    ImportOptions options = NONE;
    for (Map.Entry<String, List<String>> entry : byLabel.entrySet()) {
      for (String value : entry.getValue()) {
        options = options.with(named(entry.getKey()), value);
      }
    }
    return options;
  }

  /** The option with that label, in any spelling. */
  public static ImportOption named(String label) {
    for (ImportOption option : ImportOption.values()) {
      if (Names.key(option.label()).equals(Names.key(label))) {
        return option;
      }
    }
    String known =
        Arrays.stream(ImportOption.values())
            .map(ImportOption::label)
            .collect(Collectors.joining(", "));
    throw new InvalidInputException(
        "", "\"" + label + "\" is not an import option; choose from " + known);
  }

  /** Adds a value. Of an option that is not repeatable, the last value counts. */
  public ImportOptions with(ImportOption option, String value) {
    Map<ImportOption, List<String>> more = new TreeMap<>(values);
    more.put(option, Stream.concat(all(option).stream(), Stream.of(value.strip())).toList());
    return new ImportOptions(more, clock);
  }

  public ImportOptions without(ImportOption option) {
    Map<ImportOption, List<String>> fewer = new TreeMap<>(values);
    fewer.remove(option);
    return new ImportOptions(fewer, clock);
  }

  /** Sets the clock against which a feed's age is judged. */
  public ImportOptions withClock(Clock value) {
    return new ImportOptions(values, value);
  }

  public Instant now() {
    return clock.instant();
  }

  public void checkFor(ImportFormat format) {
    for (ImportOption option : values.keySet()) {
      if (!option.appliesTo(format)) {
        throw option.error("does not apply to " + format.label() + "; leave it out");
      }
    }
  }

  public List<String> all(ImportOption option) {
    return values.getOrDefault(option, List.of());
  }

  public boolean has(ImportOption option) {
    return values.containsKey(option);
  }

  public boolean isOn(ImportOption option) {
    return choice(option, "true", "false", "").filter(value -> !value.equals("false")).isPresent();
  }

  public Optional<String> text(ImportOption option) {
    return all(option).stream().reduce((earlier, later) -> later);
  }

  public Optional<String> choice(ImportOption option, String... choices) {
    return parsed(
        option,
        "one of " + String.join(", ", choices),
        text -> Arrays.stream(choices).filter(text::equalsIgnoreCase).findFirst());
  }

  public Optional<Double> number(ImportOption option, int least, int most) {
    return parsed(
        option,
        "a number from " + least + " to " + most,
        text -> Numbers.parse(text, false).filter(value -> value >= least && value <= most));
  }

  public Optional<LocalTime> time(ImportOption option) {
    return parsed(option, "a time of day, such as 09:00", ParkTime::parse);
  }

  /** The option's value as a date, if it has one. */
  public Optional<LocalDate> date(ImportOption option) {
    return parsed(option, "a date, such as 2027-05-01", text -> Optional.of(LocalDate.parse(text)));
  }

  Optional<Charset> charset(ImportOption option) {
    return parsed(
        option,
        "an encoding, such as windows-1251, GBK or Big5",
        text ->
            Optional.of(text.replaceFirst("(?i)^cp(?=949$)", "ms"))
                .filter(name -> name.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(name))
                .map(Charset::forName));
  }

  public Optional<ZoneId> zone(ImportOption option) {
    return parsed(
        option,
        "a time zone, such as Asia/Tokyo or UTC",
        text ->
            Optional.of(
                ZoneId.of(
                    ZoneId.getAvailableZoneIds().stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElse(text))));
  }

  /** The values of a repeatable {@code LEFT=RIGHT} option. */
  public Map<String, String> pairs(ImportOption option) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : all(option)) {
      int sign = pair.lastIndexOf('=');
      if (sign < 1 || sign == pair.length() - 1) {
        throw option.error("\"" + pair + "\" must be written as " + option.valueLabel());
      }
      pairs.put(pair.substring(0, sign).strip(), pair.substring(sign + 1).strip());
    }
    return pairs;
  }

  private <T> Optional<T> parsed(
      ImportOption option, String expected, Function<String, Optional<T>> parser) {
    return text(option)
        .map(
            text -> {
              String complaint = InputError.quote(text) + " is not " + expected + "; correct it";
              try {
                return parser.apply(text).orElseThrow(() -> option.error(complaint));
              } catch (DateTimeException e) {
                throw option.error(complaint);
              }
            });
  }

  /** The walking speed that was asked for, or the usual one. */
  public double metresPerMinute() {
    return number(ImportOption.SPEED, 1, 1000).orElse(USUAL_METRES_PER_MINUTE);
  }
}
