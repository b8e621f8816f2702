package io.parkplan.crowd;

import io.parkplan.model.Extensions;
import io.parkplan.model.Internal;
import java.util.List;

/** Everyone who comes on one day, as groups of like parties. */
public record Guests(List<GuestGroup> groups, Extensions extensions) {
  /** The most people that a forecast takes. */
  @Internal public static final long MOST = 10_000_000;

  /** The most groups. */
  @Internal public static final int MOST_GROUPS = 1000;

  /** Copies the groups. */
  public Guests {
    groups = List.copyOf(groups);
  }

  /** These groups, with no extensions. */
  public static Guests of(GuestGroup... groups) {
    return new Guests(List.of(groups), Extensions.NONE);
  }

  /** The number of people. */
  public long count() {
    return groups.stream().mapToLong(GuestGroup::guests).sum();
  }
}
