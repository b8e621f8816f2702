package io.parkplan.model.check;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.Pass;
import io.parkplan.model.Speed;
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
  private final ErrorList findings;
  private final Map<String, String> spots = new LinkedHashMap<>();

  public ParkCheck(Park park, ErrorList findings) {
    this.park = park;
    this.findings = findings;
  }

  /** Runs the checks, and returns where each place's and attraction's id is declared. */
  public Map<String, String> run() {
    if (!findings.count("park.attractions", park.attractions().size(), Limits.ATTRACTIONS)
        || !findings.count("park.places", park.places().size(), Limits.PLACES)) {
      findings.throwIfAny();
    }
    if (park.attractions().isEmpty()) {
      findings.add("park.attractions", "the park has no attractions; add at least one");
      findings.throwIfAny();
    }
    List<Spot> all = Spot.allOf(park);
    all.forEach(spot -> findings.newId(spot.place(), spot.id(), spots));
    findings.window("park.closes", park.opens(), park.closes());
    findings.reference("park.entrance", park.entrance(), spots.keySet(), SPOT);
    findings.reference("park.exit", park.exit(), spots.keySet(), SPOT);
    speeds();
    new MapCheck(all, findings).run(park.walking().distances());
    for (int i = 0; i < park.attractions().size(); i++) {
      attraction("park.attractions[" + i + "]", park.attractions().get(i));
    }
    findings.about("");
    return spots;
  }

  private void speeds() {
    String place = "park.walking.speeds";
    List<Speed> speeds = park.walking().speeds();
    if (speeds.isEmpty()) {
      findings.add(
          place,
          "there is no speed; give one, as in [{\"from\": \"09:00\", \"metresPerMinute\": 70}]");
    }
    findings.count(place, speeds.size(), Limits.TIMES_OF_DAY);
    findings.inOrder(place, "from", speeds.stream().map(Speed::from).toList());
    for (int i = 0; i < speeds.size(); i++) {
      findings.aboveZero(place + "[" + i + "].metresPerMinute", speeds.get(i).metresPerMinute());
    }
    findings.aboveZero("park.walking.detourFactor", park.walking().detourFactor());
  }

  private void attraction(String place, Attraction attraction) {
    findings.about(attraction.id());
    findings.zeroOrMore(place + ".minutes", attraction.minutes());
    findings.zeroOrMore(place + ".satisfaction", attraction.satisfaction());
    standby(place + ".wait", attraction);
    findings.count(place + ".showTimes", attraction.showTimes().size(), Limits.TIMES_OF_DAY);
    findings.count(place + ".open", attraction.open().size(), Limits.TIMES_OF_DAY);
    for (int i = 0; i < attraction.open().size(); i++) {
      Window window = attraction.open().get(i);
      findings.window(place + ".open[" + i + "].to", window.from(), window.to());
    }
    findings.reference(place + ".endsAt", attraction.endsAt(), spots.keySet(), SPOT);
    findings.zeroOrMore(place + ".minHeightCm", attraction.minHeightCm());
    findings.aboveZero(place + ".guestsPerHour", attraction.guestsPerHour());
    Pass pass = attraction.pass();
    if (pass != null) {
      findings.zeroOrMore(place + ".pass.wait", pass.waitMinutes());
      findings.zeroOrMore(place + ".pass.price", pass.price());
    }
    Staff staff = attraction.staff();
    if (staff != null) {
      findings.range(place + ".staff.base", staff.base(), 0, Limits.NUMBER);
      findings.aboveZero(place + ".staff.guestsPerHourEach", staff.guestsPerHourEach());
    }
  }

  private void standby(String place, Attraction attraction) {
    if (attraction.standby() instanceof Wait.Fixed fixed) {
      findings.zeroOrMore(place, fixed.minutes());
      return;
    }
    List<Wait.Point> points = ((Wait.Curve) attraction.standby()).points();
    if (attraction.isShow()) {
      findings.add(place, "a show's wait cannot be a curve; give the minutes to be there early");
    } else if (points.isEmpty()) {
      findings.add(place, "the curve has no points; add one, or give a number");
    } else if (findings.count(place, points.size(), Limits.TIMES_OF_DAY)) {
      findings.inOrder(place, "at", points.stream().map(Wait.Point::at).toList());
      for (int i = 0; i < points.size(); i++) {
        findings.zeroOrMore(place + "[" + i + "].minutes", points.get(i).minutes());
      }
    }
  }
}
