package io.parkplan.crowd;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A change to the day, to be forecast beside the base case.
 *
 * <pre>{@code
 * WhatIf.NONE.withClosed("coaster").withGuestsPerHour("flume", 900).withAttendance(1.2)
 * }</pre>
 *
 * @param closed the ids of attractions that stay shut
 * @param guestsPerHour new capacities, by attraction id
 * @param attendance multiplies each group's parties, which are then rounded
 */
public record WhatIf(List<String> closed, Map<String, Double> guestsPerHour, double attendance) {
  /** No change: only the base case is forecast. */
  public static final WhatIf NONE = new WhatIf(List.of(), Map.of(), 1);

  /** Copies the collections. */
  public WhatIf {
    closed = closed.stream().distinct().toList();
    guestsPerHour = Collections.unmodifiableMap(new LinkedHashMap<>(guestsPerHour));
  }

  public WhatIf withClosed(String id) {
    return new WhatIf(
        Stream.concat(closed.stream(), Stream.of(id)).toList(), guestsPerHour, attendance);
  }

  public WhatIf withGuestsPerHour(String id, double capacity) {
    Map<String, Double> all = new LinkedHashMap<>(guestsPerHour);
    all.put(id, capacity);
    return new WhatIf(closed, all, attendance);
  }

  public WhatIf withAttendance(double factor) {
    return new WhatIf(closed, guestsPerHour, factor);
  }

  Park applyTo(Park park) {
    return park.toBuilder()
        .attractions(park.attractions().stream().map(this::applyTo).toList())
        .build();
  }

  private Attraction applyTo(Attraction attraction) {
    Double capacity = guestsPerHour.get(attraction.id());
    return attraction.toBuilder()
        .closed(attraction.closed() || closed.contains(attraction.id()))
        .guestsPerHour(capacity == null ? attraction.guestsPerHour() : capacity)
        .build();
  }

  Guests applyTo(Guests guests) {
    return new Guests(
        guests.groups().stream()
            .map(group -> group.withParties((int) Math.rint(group.parties() * attendance)))
            .toList(),
        guests.extensions());
  }

  /** The change in words. */
  String describe(Park park) {
    List<String> changes = new ArrayList<>();
    closed.forEach(id -> changes.add(park.attraction(id).orElseThrow().name() + " closed"));
    guestsPerHour.forEach(
        (id, capacity) ->
            changes.add(
                String.format(
                    Locale.ROOT,
                    "%s at %,.0f guests an hour",
                    park.attraction(id).orElseThrow().name(),
                    capacity)));
    if (attendance != 1) {
      changes.add(String.format(Locale.ROOT, "attendance %+.0f%%", 100 * (attendance - 1)));
    }
    return String.join("; ", changes);
  }
}
