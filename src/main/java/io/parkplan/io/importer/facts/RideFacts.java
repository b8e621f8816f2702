package io.parkplan.io.importer.facts;

import io.parkplan.io.importer.input.Numbers;
import io.parkplan.model.ParkTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a source says about one attraction. What it does not say is absent, never zero. */
public final class RideFacts {
  /** A wait that was posted at one moment, and whether it had stood unchanged for hours. */
  public record CurrentWait(ParkTime at, double minutes, boolean stale) {}

  /** A stretch of the day in which the line is shut, in minutes of the park day. */
  public record Shut(double from, double to) {}

  private static final int LONGEST_SHOWN = 70;

  public final Identity identity;
  public final Set<String> tags = new LinkedHashSet<>();
  public final List<Shut> shut = new ArrayList<>();

  /** The park that it belongs to, in a file of several; else empty. */
  public String park = "";

  /** The part of its park in which it stands, or empty. */
  public String land = "";

  /** Whether it is a show, even if its times are not known. */
  public boolean show;

  /** Whether the source states the wait with a pass, as well as the price. */
  public boolean passWaitKnown;

  /** Whether its pass is sold out, and not merely of unknown price. */
  public boolean soldOut;

  public @Nullable CurrentWait current;

  private final Map<String, Object> values = new HashMap<>();

  public RideFacts(Identity identity) {
    this.identity = identity;
  }

  public <T> void set(RideField<T> field, T value) {
    values.put(field.name(), value);
  }

  public void remove(RideField<?> field) {
    values.remove(field.name());
  }

  public boolean has(RideField<?> field) {
    return values.containsKey(field.name());
  }

  @SuppressWarnings("unchecked") // Only set() writes, with a value of the field's type.
  public <T> Optional<T> get(RideField<T> field) {
    return Optional.ofNullable((T) values.get(field.name()));
  }

  /**
   * Takes over what another table says about the same ride, and returns the fields that this
   * changes.
   */
  public List<String> absorb(RideFacts other) {
    List<String> changed =
        other.values.keySet().stream()
            .filter(
                field ->
                    values.containsKey(field) && !values.get(field).equals(other.values.get(field)))
            .sorted()
            .toList();
    values.putAll(other.values);
    tags.addAll(other.tags);
    shut.addAll(other.shut);
    passWaitKnown |= other.passWaitKnown;
    show |= other.show;
    return changed;
  }

  /** What is known of it, in a line. */
  String describe() {
    Stream<String> fields = RideField.ALL.stream().flatMap(field -> spell(field).stream());
    Stream<String> posted =
        Stream.ofNullable(current)
            .map(
                wait ->
                    "posted " + Numbers.text(wait.minutes()) + " at " + wait.at().toShortString());
    return label()
        + ": "
        + Stream.concat(fields, posted)
            .map(
                text ->
                    text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "…" : text)
            .collect(Collectors.joining(", "));
  }

  private <T> Optional<String> spell(RideField<T> field) {
    return get(field)
        .map(field.spelling())
        .filter(text -> !text.isEmpty() && !text.equals("false"))
        .map(
            text ->
                field.name()
                    + " "
                    + text.replaceAll("(\\d:\\d\\d) (?=[\\d.]+( |$))", "$1=")
                        .replace("null", "with no price"));
  }

  public String label() {
    return identity.label();
  }
}
