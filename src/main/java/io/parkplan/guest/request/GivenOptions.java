package io.parkplan.guest.request;

import io.parkplan.lookup.Lookup;
import io.parkplan.model.InvalidInputException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The text that was given for each option, and the name by which messages call the option. */
final class GivenOptions {
  private final Map<DayOption, List<String>> values = new EnumMap<>(DayOption.class);
  private final String prefix;

  GivenOptions(Function<DayOption, List<String>> source, String prefix) {
    this.prefix = prefix;
    for (DayOption option : DayOption.values()) {
      values.put(option, List.copyOf(source.apply(option)));
      if (all(option).size() > 1 && !option.isRepeatable()) {
        throw error(option, "is given more than once; keep one");
      }
    }
  }

  /** An option as the caller spells it. */
  String name(DayOption option) {
    return prefix + option.id();
  }

  /** The option that gives a saved plan, as the caller spells it. */
  String savedPlanName() {
    return prefix + "from";
  }

  boolean has(DayOption option) {
    return !all(option).isEmpty();
  }

  List<String> all(DayOption option) {
    return values.getOrDefault(option, List.of());
  }

  Optional<String> text(DayOption option) {
    return all(option).stream().findFirst().map(String::strip);
  }

  /** The value as a notation reads it, which gets the text and the option's name. */
  <T> Optional<T> read(DayOption option, BiFunction<String, String, T> notation) {
    return text(option).map(text -> notation.apply(text, name(option)));
  }

  /** The ids of the attractions that all its values name. */
  List<String> attractions(DayOption option, Lookup lookup) {
    return lookup.attractions(String.join(",", all(option)), name(option));
  }

  InvalidInputException error(DayOption option, String message) {
    return new InvalidInputException(name(option), message);
  }
}
