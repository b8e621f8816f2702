package io.parkplan.model;

import java.util.Locale;

/** The line by which a stop is joined. Shows and breaks count as {@link #STANDBY}. */
public enum Via {
  STANDBY,
  BOOKED,
  PAID,
  SINGLE;

  /** The name as files spell it, in lower case. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
