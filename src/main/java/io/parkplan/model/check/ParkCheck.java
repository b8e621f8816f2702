package io.parkplan.model.check;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.Pass;
import io.parkplan.model.Staff;
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks a park's values and references. Places are spelled as in a problem file. */
public final class ParkCheck {
  static final String SPOT = "a place or an attraction";

  private final Park park;
  private final ErrorList errors;
  private final Map<String, String> spots = new LinkedHashMap<>();

  public ParkCheck(Park park, ErrorList errors) {
    this.park = park;
    this.errors = errors;
  }

  /** Runs the checks, and returns where each place's and attraction's id is declared. */
  public Map<String, String> run() {
    if (!errors.count("park.attractions", park.attractions().size(), Limits.ATTRACTIONS)
        || !errors.count("park.places", park.places().size(), Limits.PLACES)) {
      errors.throwIfAny();
    }
    if (park.attractions().isEmpty()) {
      errors.add("park.attractions", "the park has no attractions; add at least one");
      errors.throwIfAny();
    }
    List<Spot> all = Spot.allOf(park);
    all.forEach(spot -> errors.newId(spot.place(), spot.id(), spots));
    errors.window("park.closes", park.opens(), park.closes());
    errors.reference("park.entrance", park.entrance(), spots.keySet(), SPOT);
    errors.reference("park.exit", park.exit(), spots.keySet(), SPOT);
    new WalkingCheck(park.walking(), spots.keySet(), errors).run();
    new MapCheck(all, errors).run(park.walking().distances());
    for (int i = 0; i < park.attractions().size(); i++) {
      attraction("park.attractions[" + i + "]", park.attractions().get(i));
    }
    errors.about("");
    return spots;
  }

  private void attraction(String place, Attraction attraction) {
    errors.about(attraction.id());
    errors.zeroOrMore(place + ".minutes", attraction.minutes());
    errors.zeroOrMore(place + ".satisfaction", attraction.satisfaction());
    standby(place + ".wait", attraction);
    errors.count(place + ".showTimes", attraction.showTimes().size(), Limits.TIMES_OF_DAY);
    errors.count(place + ".open", attraction.open().size(), Limits.TIMES_OF_DAY);
    for (int i = 0; i < attraction.open().size(); i++) {
      Window window = attraction.open().get(i);
      errors.window(place + ".open[" + i + "].to", window.from(), window.to());
    }
    errors.reference(place + ".endsAt", attraction.endsAt(), spots.keySet(), SPOT);
    errors.zeroOrMore(place + ".minHeightCm", attraction.minHeightCm());
    errors.aboveZero(place + ".guestsPerHour", attraction.guestsPerHour());
    if (attraction.singleRider() != null) {
      errors.minutes(place + ".singleRider.wait", attraction.singleRider().queue());
    }
    Pass pass = attraction.pass();
    if (pass != null) {
      errors.zeroOrMore(place + ".pass.wait", pass.waitMinutes());
      errors.zeroOrMore(place + ".pass.price", pass.price());
    }
    Staff staff = attraction.staff();
    if (staff != null) {
      errors.range(place + ".staff.base", staff.base(), 0, Limits.NUMBER);
      errors.aboveZero(place + ".staff.guestsPerHourEach", staff.guestsPerHourEach());
    }
  }

  private void standby(String place, Attraction attraction) {
    if (attraction.isShow() && attraction.standby() instanceof Wait.Curve) {
      errors.add(place, "a show's wait cannot be a curve; give the minutes to be there early");
    } else {
      errors.minutes(place, attraction.standby());
    }
  }
}
