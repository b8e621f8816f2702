package io.parkplan.io.importer.merge;

import io.parkplan.io.importer.facts.LiveCorrection;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.facts.Windows;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.merge.Provenance.Origin;
import io.parkplan.model.Attraction;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Pass;
import io.parkplan.model.Position;
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Writes a source's facts onto one attraction, with defaults for the gaps and edits kept. */
public final class RideUpdater {
  public static final String NO_SHOW_TIMES =
      "shows with no known times are marked closed (give them showTimes to plan them)";

  private static final double RIDE_MINUTES = 5;
  private static final double SHOW_MINUTES = 20;
  private static final double SATISFACTION = 0.5;
  private static final double WAIT_MINUTES = 15;
  private static final double PASS_WAIT_MINUTES = 10;
  private static final double SAME_SPOT_METRES = 5;

  private final ImportFormat format;
  private final ImportOptions options;
  private final Provenance provenance;
  private final ImportWarnings warnings;
  private final Window hours;
  private final List<Window> openings;

  RideUpdater(ParkFacts findings, ImportOptions options, Provenance provenance, Window hours) {
    this.format = findings.format;
    this.warnings = findings.warnings;
    this.options = options;
    this.provenance = provenance;
    this.hours = hours;
    openings = findings.openings;
  }

  Attraction create(String id, RideFacts facts) {
    Attraction blank = Attraction.builder(id, 0, 0).name(facts.label()).build();
    Stream.of(RideField.MINUTES, RideField.SATISFACTION, RideField.WAIT)
        .forEach(field -> provenance.note(blank, field, Origin.DEFAULT));
    if (facts.show && !facts.has(RideField.SHOW_TIMES) && !facts.has(RideField.CLOSED)) {
      facts.set(RideField.CLOSED, true);
      warnings.add(NO_SHOW_TIMES, facts.label());
    }
    return update(blank, facts, true);
  }

  Attraction update(Attraction before, RideFacts facts) {
    return update(before, facts, false);
  }

  private Attraction update(Attraction before, RideFacts facts, boolean isNew) {
    Attraction ride = withLabels(before, facts);
    settlePass(ride, facts);
    settleShutTimes(ride, facts);
    if (facts.get(RideField.SHOW_TIMES).map(times -> !times.isEmpty()).orElse(ride.isShow())) {
      facts
          .get(RideField.WAIT)
          .filter(Wait.Curve.class::isInstance)
          .ifPresent(curve -> facts.remove(RideField.WAIT));
      facts.remove(RideField.PASS);
      facts.remove(RideField.SINGLE_RIDER);
      facts.remove(RideField.NO_STANDBY);
      facts.remove(RideField.OPEN);
      facts.current = null;
    }
    for (RideField<?> field : RideField.ALL) {
      ride = take(ride, field, facts);
    }
    ride = withCurrentWait(ride, facts);
    if (ride.isShow() && !before.isShow() && !(ride.standby() instanceof Wait.Fixed)) {
      ride = write(ride, RideField.WAIT, new Wait.Fixed(0), Origin.DEFAULT);
    }
    if (ride.isShow() && !before.isShow()) {
      ride = ride.toBuilder().pass(null).open(List.of()).build();
    }
    return withoutLatePoints(
        withoutLatePoints(
            withinOpenings(withDefaults(ride, isNew, facts.show || ride.isShow())), RideField.WAIT),
        RideField.SINGLE_RIDER);
  }

  private static Attraction withLabels(Attraction ride, RideFacts facts) {
    Map<String, String> ids = new LinkedHashMap<>(ride.externalIds());
    facts.identity.externalIds().entrySet().stream()
        .filter(id -> !ride.externalIds().containsValue(id.getValue()))
        .forEach(id -> ids.putIfAbsent(id.getKey(), id.getValue()));
    List<String> tags = ride.tags().isEmpty() ? List.copyOf(facts.tags) : ride.tags();
    return ride.toBuilder().externalIds(ids).tags(tags).build();
  }

  /** Sources seldom know both a pass's wait and its price; for the other, the ride's own stays. */
  private void settlePass(Attraction ride, RideFacts facts) {
    Pass offered = facts.get(RideField.PASS).orElse(null);
    if (offered == null) {
      return;
    }
    Pass own = Objects.requireNonNullElse(ride.pass(), new Pass(PASS_WAIT_MINUTES, null));
    double wait =
        facts.passWaitKnown
            ? offered.waitMinutes()
            : options.number(ImportOption.PASS_WAIT, 0, 1440).orElse(own.waitMinutes());
    if (ride.pass() == null && !facts.passWaitKnown && !options.has(ImportOption.PASS_WAIT)) {
      warnings.add(
          "no wait with a pass; assumed " + Numbers.text(wait) + " minutes (set --pass-wait)");
    }
    Double price = offered.price() != null || facts.soldOut ? offered.price() : own.price();
    facts.set(
        RideField.PASS,
        new Pass(
            wait, price, offered.from() == null ? own.from() : offered.from(), own.extensions()));
  }

  /** Hours inferred from waits give way to any that are stated. */
  private void settleShutTimes(Attraction ride, RideFacts facts) {
    if (facts.shut.isEmpty() || facts.has(RideField.OPEN) || !ride.open().isEmpty()) {
      return;
    }
    List<Window> open = new ArrayList<>();
    double from = ParkTime.minutesOf(hours.from());
    double closes = ParkTime.minutesOf(hours.to());
    for (RideFacts.Shut shut : facts.shut) {
      if (shut.from() > from && from < closes) {
        open.add(new Window(WaitSlots.clock(from), WaitSlots.clock(Math.min(closes, shut.from()))));
      }
      from = Math.max(from, shut.to());
    }
    if (from < closes) {
      open.add(new Window(WaitSlots.clock(from), hours.to()));
    }
    if (!open.isEmpty() && !open.equals(List.of(hours))) {
      facts.set(RideField.OPEN, open);
      warnings.add(
          "these lines are shut for part of the day, so they get shorter hours (see \"open\")",
          facts.label());
    }
  }

  private <T> Attraction take(Attraction ride, RideField<T> field, RideFacts facts) {
    T value = facts.get(field).orElse(null);
    if (value == null) {
      return ride;
    }
    if (isProtected(ride, field)) {
      Position own = ride.position();
      boolean sameSpot =
          value instanceof Position at && own != null && at.metresTo(own) < SAME_SPOT_METRES;
      if (!sameSpot && !field.textOf(ride).equals(field.textOf(field.set(ride, value)))) {
        warnings.add(
            "kept your own \"" + field.name() + "\" (replace it with --overwrite)", ride.name());
      }
      return ride;
    }
    return write(ride, field, value, Origin.SOURCE);
  }

  /**
   * An edit stays, except that a log is imported for the very purpose of replacing waits. In a
   * problem that was written by hand, a feed also leaves positions and durations alone.
   */
  private boolean isProtected(Attraction ride, RideField<?> field) {
    if (options.isOn(ImportOption.OVERWRITE)
        || (format == ImportFormat.HISTORY && field.equals(RideField.WAIT))) {
      return false;
    }
    Origin origin = provenance.of(ride, field);
    boolean lasting = field.equals(RideField.POSITION) || field.equals(RideField.MINUTES);
    return origin == Origin.EDITED
        || (origin == Origin.UNKNOWN
            && format.isFeed()
            && lasting
            && !field.textOf(ride).isEmpty());
  }

  private Attraction withCurrentWait(Attraction ride, RideFacts facts) {
    RideFacts.CurrentWait current = facts.current;
    if (current == null) {
      return ride;
    }
    Origin origin = provenance.of(ride, RideField.WAIT);
    if (current.stale()) {
      warnings.add(
          "the current wait is hours old, so it is stale and replaces only a shorter default",
          ride.name());
      boolean longer = origin == Origin.DEFAULT && current.minutes() > defaultWait();
      return longer
          ? write(ride, RideField.WAIT, new Wait.Fixed(current.minutes()), Origin.SOURCE)
          : ride;
    }
    if (origin == Origin.DEFAULT) {
      warnings.add(
          "with no curve to correct, a current wait stands for the whole day (add curves with"
              + " import history --into)");
      return write(ride, RideField.WAIT, new Wait.Fixed(current.minutes()), Origin.SOURCE);
    }
    return write(
        ride,
        RideField.WAIT,
        LiveCorrection.DEFAULT.apply(ride.standby(), current.at(), current.minutes()),
        origin);
  }

  private Attraction withDefaults(Attraction before, boolean isNew, boolean show) {
    Attraction ride = before;
    if (needsDefault(ride, RideField.MINUTES, ImportOption.MINUTES, isNew)) {
      double minutes =
          options.number(ImportOption.MINUTES, 0, 1440).orElse(show ? SHOW_MINUTES : RIDE_MINUTES);
      ride = write(ride, RideField.MINUTES, minutes, Origin.DEFAULT);
      warnOfDefault(
          ride, ImportOption.MINUTES, "no duration; assumed " + Numbers.text(minutes) + " minutes");
    }
    if (needsDefault(ride, RideField.SATISFACTION, ImportOption.SATISFACTION, isNew)) {
      double satisfaction =
          options.number(ImportOption.SATISFACTION, 0, 1_000_000).orElse(SATISFACTION);
      ride = write(ride, RideField.SATISFACTION, satisfaction, Origin.DEFAULT);
      warnOfDefault(
          ride,
          ImportOption.SATISFACTION,
          "no satisfaction; assumed " + Numbers.text(satisfaction));
    }
    if (needsDefault(
        ride,
        RideField.WAIT,
        ImportOption.WAIT,
        isNew || ride.standby().equals(new Wait.Fixed(0)))) {
      ride = write(ride, RideField.WAIT, new Wait.Fixed(defaultWait()), Origin.DEFAULT);
      warnOfDefault(
          ride, ImportOption.WAIT, "no wait; assumed " + Numbers.text(defaultWait()) + " minutes");
    }
    return ride;
  }

  private boolean needsDefault(
      Attraction ride, RideField<?> field, ImportOption option, boolean isBlank) {
    return (isBlank || options.has(option)) && provenance.of(ride, field) == Origin.DEFAULT;
  }

  private void warnOfDefault(Attraction ride, ImportOption option, String message) {
    if (!options.has(option)) {
      warnings.addBriefly(message + " (set " + option + ")", ride.name());
    }
  }

  private double defaultWait() {
    return options.number(ImportOption.WAIT, 0, 1440).orElse(WAIT_MINUTES);
  }

  /** A low wait after the line has shut would shorten the queue of those who join before. */
  private Attraction withoutLatePoints(Attraction ride, RideField<Wait> field) {
    if (!(field.getter().apply(ride) instanceof Wait.Curve curve)) {
      return ride;
    }
    double lastJoin =
        ride.open().stream()
            .mapToDouble(window -> ParkTime.minutesOf(window.to()))
            .max()
            .orElse(ParkTime.minutesOf(hours.to()));
    List<Wait.Point> points =
        curve.points().stream()
            .filter(point -> ParkTime.minutesOf(point.at()) <= lastJoin)
            .toList();
    Wait wait =
        points.isEmpty() ? new Wait.Fixed(curve.points().get(0).minutes()) : new Wait.Curve(points);
    return write(ride, field, wait, provenance.of(ride, field));
  }

  /** No line can be joined while the park is shut between two openings. */
  Attraction withinOpenings(Attraction ride) {
    if (openings.size() < 2 || ride.isShow()) {
      return ride;
    }
    List<Window> open =
        (ride.open().isEmpty() ? List.of(hours) : ride.open())
            .stream()
                .flatMap(
                    own ->
                        openings.stream().flatMap(opening -> Windows.common(own, opening).stream()))
                .toList();
    return open.isEmpty()
        ? write(ride, RideField.CLOSED, true, Origin.SOURCE)
        : write(ride, RideField.OPEN, open, Origin.SOURCE);
  }

  private <T> Attraction write(Attraction ride, RideField<T> field, T value, Origin origin) {
    Attraction changed = field.set(ride, value);
    provenance.note(changed, field, origin);
    return changed;
  }
}
