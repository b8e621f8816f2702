package io.parkplan.web.http;

import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A request's query parameters. A misspelt one is an error, as it would be in a file. */
public final class Query {
  private final Map<String, List<String>> values = new LinkedHashMap<>();

  private Query() {}

  /** Reads the parameters, which must be among those named. */
  public static Query of(RoutingContext context, String... known) {
    Query query = new Query();
    query.values.putAll(all(context));
    for (String name : query.values.keySet()) {
      if (!List.of(known).contains(name)) {
        throw new InvalidInputException(
            name,
            "this route has no such parameter; "
                + (known.length == 0 ? "leave it out" : "it has " + String.join(", ", known)));
      }
    }
    return query;
  }

  /** Every parameter, unchecked. */
  public static Map<String, List<String>> all(RoutingContext context) {
    Map<String, List<String>> all = new LinkedHashMap<>();
    context
        .queryParams()
        .forEach((name, value) -> all.computeIfAbsent(name, key -> new ArrayList<>()).add(value));
    return all;
  }

  /** Every parameter that was given. */
  public Map<String, List<String>> values() {
    return Collections.unmodifiableMap(values);
  }

  /** The values of a parameter that may be repeated. */
  public List<String> list(String name) {
    return values.getOrDefault(name, List.of());
  }

  public Optional<String> text(String name) {
    if (list(name).size() > 1) {
      throw new InvalidInputException(name, "is given more than once; keep one");
    }
    return list(name).stream().findFirst().map(String::strip);
  }

  /** The values of a repeated {@code NAME=VALUE}. */
  public Map<String, String> pairs(String name) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : list(name)) {
      int sign = pair.indexOf('=');
      if (sign < 1) {
        throw new InvalidInputException(name, "\"" + pair + "\" will not do; write NAME=VALUE");
      }
      pairs.put(pair.substring(0, sign).strip(), pair.substring(sign + 1));
    }
    return pairs;
  }

  public boolean flag(String name, boolean absent) {
    return read(
            name,
            "true or false",
            text ->
                switch (text.toLowerCase(Locale.ROOT)) {
                  case "true", "" -> true;
                  case "false" -> false;
                  default -> null;
                })
        .orElse(absent);
  }

  public Optional<Long> whole(String name) {
    return read(name, "a whole number", Long::valueOf);
  }

  public Optional<Integer> whole(String name, int least, int most) {
    return read(
        name,
        "a whole number from " + least + " to " + most,
        text ->
            Optional.of(Integer.valueOf(text)).filter(n -> n >= least && n <= most).orElse(null));
  }

  public Optional<LocalTime> time(String name) {
    return read(name, "a time of day, such as 13:10", text -> ParkTime.parse(text).orElse(null));
  }

  public Optional<LocalDate> date(String name) {
    return read(
        name,
        "a date, such as 2027-05-01",
        text -> text.matches("\\d{4}-.*") ? LocalDate.parse(text) : null);
  }

  /** An instant, or a date for its first moment in UTC. */
  public Optional<Instant> instant(String name) {
    return read(
        name,
        "an instant, such as 2027-05-01T09:00:00Z",
        text ->
            text.matches("\\d{4}-.*")
                ? Instant.parse(text.contains("T") ? text.replace(' ', '+') : text + "T00:00:00Z")
                : null);
  }

  private <T> Optional<T> read(String name, String wanted, Function<String, @Nullable T> parser) {
    Optional<String> text = text(name);
    Optional<T> value;
    try {
      value = text.map(parser);
    } catch (NumberFormatException | DateTimeParseException e) {
      value = Optional.empty();
    }
    if (text.isPresent() && value.isEmpty()) {
      throw new InvalidInputException(name, "\"" + text.get() + "\" will not do; give " + wanted);
    }
    return value;
  }
}
