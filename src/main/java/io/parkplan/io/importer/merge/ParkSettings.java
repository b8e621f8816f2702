package io.parkplan.io.importer.merge;

import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.facts.WaitSlots;
import io.parkplan.io.importer.facts.Windows;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.merge.Provenance.Origin;
import io.parkplan.model.Credit;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Speed;
import io.parkplan.model.Walking;
import io.parkplan.model.Window;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Settles a park's own values. An option comes first, then an edit, the source and a default. */
final class ParkSettings {
  private static final Window USUAL_HOURS = new Window(LocalTime.of(9, 0), LocalTime.of(21, 0));
  private static final double SHORTEST_COVERED_MINUTES = 6 * 60;
  private static final double DETOUR = 1.5;
  private static final Pattern LINKED_TEXT = Pattern.compile("(.*\\S)\\s+(https?://\\S+)");

  private final ParkFacts findings;
  private final ImportOptions options;
  private final Provenance provenance;

  ParkSettings(ParkFacts findings, ImportOptions options, Provenance provenance) {
    this.findings = findings;
    this.options = options;
    this.provenance = provenance;
  }

  /** A park with nothing in it yet, not even an entrance. */
  Park create(String fallbackName) {
    Window hours = findings.hours == null ? assumedHours() : findings.hours;
    provenance.note(Provenance.PARK, "hours", spell(hours), Origin.SOURCE);
    if (!options.has(ImportOption.SPEED)) {
      findings.warnings.add(
          "no walking speed; assumed "
              + Numbers.text(ImportOptions.USUAL_METRES_PER_MINUTE)
              + " metres a minute (set --speed)");
    }
    if (!options.has(ImportOption.DETOUR)
        && findings.distances == null
        && findings.rides.stream().anyMatch(ride -> ride.has(RideField.POSITION))) {
      findings.warnings.add(
          "no measured paths; assumed " + DETOUR + " times the straight line (set --detour)");
    }
    return update(
        Park.builder(
                Objects.requireNonNullElse(findings.name, fallbackName),
                hours.from(),
                hours.to(),
                "")
            .walking(
                new Walking(
                    List.of(new Speed(hours.from(), ImportOptions.USUAL_METRES_PER_MINUTE)),
                    DETOUR,
                    null))
            .build());
  }

  Park update(Park park) {
    Window hours = hours(new Window(park.opens(), park.closes()));
    Walking walking = park.walking();
    List<Speed> speeds =
        options
            .number(ImportOption.SPEED, 1, 1000)
            .map(speed -> List.of(new Speed(hours.from(), speed)))
            .orElse(walking.speeds());
    double detour = options.number(ImportOption.DETOUR, 1, 10).orElse(walking.detourFactor());
    Map<String, String> externalIds = new LinkedHashMap<>(findings.externalIds);
    externalIds.putAll(park.externalIds());
    options
        .text(ImportOption.FEED_ID)
        .ifPresent(id -> externalIds.put(findings.format.label(), id));
    String currency = park.currency();
    if (currency != null
        && findings.currency != null
        && !currency.equalsIgnoreCase(findings.currency)) {
      findings.warnings.add(
          "the source's prices are in "
              + findings.currency
              + " and the park's in "
              + currency
              + "; nothing is converted (set --currency)");
    }
    return park.toBuilder()
        .name(options.text(ImportOption.NAME).orElse(park.name()))
        .timeZone(
            options
                .zone(ImportOption.TIME_ZONE)
                .orElse(park.timeZone() == null ? findings.timeZone : park.timeZone()))
        .currency(
            options
                .text(ImportOption.CURRENCY)
                .map(code -> code.toUpperCase(Locale.ROOT))
                .orElse(currency == null ? findings.currency : currency))
        .opens(hours.from())
        .closes(hours.to())
        .walking(
            new Walking(
                speeds,
                detour,
                walking.distances(),
                walking.profiles(),
                walking.paths(),
                walking.extensions()))
        .credits(credits(park.credits()))
        .externalIds(externalIds)
        .build();
  }

  private Window assumedHours() {
    Window covered = findings.coveredHours;
    Window hours = covered == null ? USUAL_HOURS : covered;
    double from = ParkTime.minutesOf(hours.from());
    double to = ParkTime.minutesOf(hours.to());
    if (to - from < SHORTEST_COVERED_MINUTES) {
      hours =
          new Window(
              WaitSlots.clock(Math.min(from, ParkTime.minutesOf(USUAL_HOURS.from()))),
              WaitSlots.clock(Math.max(to, ParkTime.minutesOf(USUAL_HOURS.to()))));
    }
    if (findings.seenRunning != null && !Windows.hold(List.of(hours), findings.seenRunning)) {
      double hour = 60 * Math.floor(ParkTime.minutesOf(findings.seenRunning) / 60);
      hours =
          Windows.span(
                  Stream.of(hours, new Window(WaitSlots.clock(hour), WaitSlots.clock(hour + 60))))
              .orElse(hours);
    }
    if (!options.has(ImportOption.OPENS) || !options.has(ImportOption.CLOSES)) {
      findings.warnings.add(
          "no park hours; assumed " + spell(withOptions(hours)) + " (set --opens and --closes)");
    }
    return hours;
  }

  private Window hours(Window own) {
    Window stated = findings.hours;
    if (stated == null || stated.equals(own)) {
      return withOptions(own);
    }
    if (provenance.of(Provenance.PARK, "hours", spell(own)) == Origin.EDITED
        && !options.isOn(ImportOption.OVERWRITE)) {
      findings.warnings.add(
          "kept your own park hours, though the source has "
              + spell(stated)
              + " (replace them with --overwrite)");
      return withOptions(own);
    }
    provenance.note(Provenance.PARK, "hours", spell(stated), Origin.SOURCE);
    return withOptions(stated);
  }

  private Window withOptions(Window hours) {
    Window set =
        new Window(
            options.time(ImportOption.OPENS).orElse(hours.from()),
            options.time(ImportOption.CLOSES).orElse(hours.to()));
    if (ParkTime.minutesOf(set.from()) >= ParkTime.minutesOf(set.to())) {
      throw new InvalidInputException(
          "",
          "the park's hours would be "
              + spell(set)
              + "; set --opens before --closes, in a day from 04:00 to 03:59");
    }
    return set;
  }

  private List<Credit> credits(List<Credit> own) {
    Stream<Credit> asked =
        options.all(ImportOption.CREDIT).stream()
            .map(
                text -> {
                  Matcher linked = LINKED_TEXT.matcher(text);
                  return linked.matches()
                      ? new Credit(linked.group(1), linked.group(2))
                      : new Credit(text, null);
                });
    List<Credit> credits = new ArrayList<>(own);
    Stream.concat(findings.credits.stream(), asked)
        .forEach(
            credit -> {
              if (credits.stream().noneMatch(known -> known.text().contains(credit.text()))) {
                credits.add(credit);
              }
            });
    return credits;
  }

  private static String spell(Window hours) {
    return hours.from() + " to " + hours.to();
  }
}
