package io.parkplan.web.store;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a job makes. */
public enum JobKind {
  PLANS,
  COMPARISONS,
  CROWDS;

  /** The name in addresses, in JSON and in the database. */
  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The kind with that {@link #label}. */
  public static JobKind fromString(String label) {
    return valueOf(label.toUpperCase(Locale.ROOT));
  }

  /** The lasting address of a result of this kind. */
  public String address(String id) {
    return "/api/" + label() + "/" + id;
  }
}
