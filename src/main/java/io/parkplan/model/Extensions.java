package io.parkplan.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A host's free-form data, which Parkplan keeps as it is.
 *
 * @param value a JSON value as Java sees it: a map, list, string, number or boolean; null for none
 */
public record Extensions(@Nullable Object value) {
  /** No data. */
  public static final Extensions NONE = new Extensions(null);

  /** Takes an unmodifiable deep copy. */
  public Extensions {
    value = copy(value);
  }

  /** The member of that name, or null if there is none or the value is not a map. */
  public @Nullable Object get(String name) {
    return value instanceof Map<?, ?> map ? map.get(name) : null;
  }

  private static @Nullable Object copy(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      map.forEach((name, member) -> members.put(String.valueOf(name), copy(member)));
      return Collections.unmodifiableMap(members);
    }
    return value instanceof List<?> list ? list.stream().map(Extensions::copy).toList() : value;
  }
}
