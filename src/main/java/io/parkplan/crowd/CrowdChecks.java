package io.parkplan.crowd;

import io.parkplan.model.Attraction;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Problem;
import io.parkplan.model.check.NearestName;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;

/** Finds what is wrong with the guests and the what-if, before any work is done on them. */
final class CrowdChecks {
  private static final int MOST_ATTRACTIONS = 300;

  private final Problem problem;
  private final List<InputError> errors = new ArrayList<>();

  CrowdChecks(Problem problem) {
    this.problem = problem;
  }

  void check(Guests guests, WhatIf whatIf) {
    List<GuestGroup> groups = guests.groups();
    if (groups.size() > Guests.MOST_GROUPS) {
      throw new InvalidInputException(
          "groups",
          "there are " + groups.size() + "; merge them into at most " + Guests.MOST_GROUPS);
    }
    checkPark();
    Set<String> names = new HashSet<>();
    for (int index = 0; index < groups.size(); index++) {
      GuestGroup group = groups.get(index);
      String place = "groups[" + index + "]";
      if (group.name().isBlank() || !names.add(group.name())) {
        add(place + ".name", "\"%s\" is blank or taken; give each group its own", group.name());
      }
      checkGroup(group, place);
    }
    if (errors.isEmpty()) {
      checkCount(guests, "groups");
    }
    checkWhatIf(whatIf);
    if (errors.isEmpty()) {
      checkCount(whatIf.applyTo(guests), "whatIf.attendance");
    }
    if (!errors.isEmpty()) {
      throw new InvalidInputException(errors);
    }
  }

  private void checkPark() {
    List<Attraction> attractions = problem.park().attractions();
    if (attractions.size() > MOST_ATTRACTIONS) {
      throw new InvalidInputException(
          "park.attractions",
          "there are " + attractions.size() + "; a forecast takes at most " + MOST_ATTRACTIONS);
    }
    for (int index = 0; index < attractions.size(); index++) {
      Double capacity = attractions.get(index).guestsPerHour();
      if (capacity != null && capacity < 1) {
        add(
            "park.attractions[" + index + "].guestsPerHour",
            "%s is too few; give 1 or more, or close the attraction",
            capacity);
      }
    }
  }

  private void checkCount(Guests guests, String place) {
    if (guests.count() < 1 || guests.count() > Guests.MOST) {
      add(place, "%,d guests would come; a forecast takes 1 to %,d", guests.count(), Guests.MOST);
    }
  }

  private void checkGroup(GuestGroup group, String place) {
    if (group.parties() < 0) {
      add(place + ".parties", "%d is negative; give 0 or more", group.parties());
    }
    if (!(group.tasteSpread() >= 0 && group.tasteSpread() <= 1)) {
      add(place + ".tasteSpread", "%s is out of range; give 0 to 1", group.tasteSpread());
    }
    ParkTime from = ParkTime.of(group.arrivals().from());
    ParkTime to = ParkTime.of(group.arrivals().to());
    ParkTime leave =
        ParkTime.of(Objects.requireNonNullElse(group.party().leave(), problem.park().closes()));
    if (from.compareTo(to) > 0) {
      add(
          place + ".arrivals",
          "\"from\" is %s, which is after \"to\" at %s; swap them",
          from.toShortString(),
          to.toShortString());
    } else if (to.compareTo(leave) > 0 || from.equals(leave)) {
      add(
          place + ".arrivals.to",
          "%s is too late for parties that leave at %s; end the arrivals sooner",
          to.toShortString(),
          leave.toShortString());
    } else {
      checkParty(group, place);
    }
  }

  private void checkParty(GuestGroup group, String place) {
    try {
      group.problemIn(problem, group.arrivals().from());
    } catch (InvalidInputException e) {
      e.errors().forEach(each -> add(place + "." + each.place(), "%s", each.message()));
    }
  }

  private void checkWhatIf(WhatIf whatIf) {
    whatIf.closed().forEach(id -> checkId(id, "whatIf.closed"));
    whatIf
        .guestsPerHour()
        .forEach(
            (id, capacity) -> {
              checkId(id, "whatIf.guestsPerHour");
              if (!(capacity >= 1 && capacity <= Guests.MOST)) {
                add(
                    "whatIf.guestsPerHour." + id,
                    "%s is out of range; give 1 to %,d, or close the attraction",
                    capacity,
                    Guests.MOST);
              }
            });
    if (!(whatIf.attendance() > 0 && whatIf.attendance() <= 100)) {
      add(
          "whatIf.attendance",
          "%s is out of range; give a factor above 0 and up to 100, such as 1.2 for a fifth more",
          whatIf.attendance());
    }
  }

  private void checkId(String id, String place) {
    if (problem.park().attraction(id).isEmpty()) {
      add(
          place,
          "%s is not an attraction of this park; %s",
          InputError.quote(id),
          NearestName.hint(id, problem.park().attractions().stream().map(Attraction::id).toList()));
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation is no dependency of the library.
  private void add(String place, String format, Object... values) {
    errors.add(new InputError(place, String.format(Locale.ROOT, format, values)));
  }
}
