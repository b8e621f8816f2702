package io.parkplan.model.check;

import io.parkplan.model.Attraction;
import io.parkplan.model.Booking;
import io.parkplan.model.Break;
import io.parkplan.model.InputError;
import io.parkplan.model.Objective;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.model.Window;
import io.parkplan.model.Wish;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Checks a party against its park, and an objective. */
public final class PartyCheck {
  private static final String ATTRACTION = "an attraction";
  private static final double WEIGHT_TOLERANCE = 1e-6;

  private final Park park;
  private final Party party;
  private final ErrorList errors;
  private final Map<String, String> spots;
  private final Map<String, Attraction> attractions = new LinkedHashMap<>();

  /** {@code spots} leads from the ids of the park to where they are declared. */
  public PartyCheck(Park park, Party party, Map<String, String> spots, ErrorList errors) {
    this.park = park;
    this.party = party;
    this.spots = spots;
    this.errors = errors;
    park.attractions().forEach(each -> attractions.put(each.id(), each));
  }

  public void run(Objective objective) {
    if (party.arrive() != null || party.leave() != null) {
      hours();
    }
    errors.range("party.size", party.size(), 1, Limits.PARTY_SIZE);
    errors.aboveZero("party.pace", party.pace());
    errors.zeroOrMore("party.shortestCm", party.shortestCm());
    errors.range("party.repeatFactor", party.repeatFactor(), 0, 1);
    errors.zeroOrMore("party.passBudget", party.passBudget());
    errors.range("party.signFactor", party.signFactor(), 0.1, 10);
    if (party.margin() != 0) {
      errors.range("party.margin", party.margin(), 0.5, 0.999);
    }
    errors.reference("party.startAt", party.startAt(), spots.keySet(), ParkCheck.SPOT);
    party.wishes().forEach(this::wish);
    long visits =
        party.wishes().values().stream()
            .mapToLong(wish -> Math.min(wish.times(), Limits.REPEATS))
            .sum();
    if (visits > Limits.VISITS) {
      errors.add(
          "party.wishes",
          visits + " visits are over the limit of " + Limits.VISITS + "; lower some \"times\"");
    }
    breaks();
    bookings();
    done();
    objective(objective);
  }

  private void hours() {
    LocalTime arrive = Objects.requireNonNullElse(party.arrive(), park.opens());
    LocalTime leave = Objects.requireNonNullElse(party.leave(), park.closes());
    if (ParkTime.minutesOf(leave) < ParkTime.minutesOf(arrive)) {
      errors.add(
          party.leave() == null ? "party.arrive" : "party.leave",
          "the party would leave at "
              + leave
              + ", before it sets off at "
              + arrive
              + "; give an earlier \"arrive\" or a later \"leave\"");
    }
  }

  private void wish(String id, Wish wish) {
    String place = "party.wishes." + id;
    errors.reference(place, id, attractions.keySet(), ATTRACTION);
    errors.zeroOrMore(place + ".satisfaction", wish.satisfaction());
    errors.range(place + ".times", wish.times(), wish.mustDo() ? 1 : 0, Limits.REPEATS);
    if (wish.mustDo() && wish.skip()) {
      errors.add(place + ".skip", "it is both a must-do and skipped; keep one of the two");
    }
    Window between = wish.between();
    if (between != null) {
      errors.window(place + ".between.to", between.from(), between.to());
    }
  }

  private void breaks() {
    errors.count("party.breaks", party.breaks().size(), Limits.BREAKS);
    Map<String, String> taken = new HashMap<>(spots);
    for (int i = 0; i < party.breaks().size(); i++) {
      String place = "party.breaks[" + i + "]";
      Break pause = party.breaks().get(i);
      errors.newId(place, pause.id(), taken);
      errors.about(pause.id());
      errors.window(place + ".to", pause.from(), pause.to());
      errors.zeroOrMore(place + ".minutes", pause.minutes());
      errors.reference(place + ".at", pause.at(), spots.keySet(), ParkCheck.SPOT);
      errors.about("");
    }
  }

  private void bookings() {
    Set<String> booked = new HashSet<>();
    for (int i = 0; i < party.booked().size(); i++) {
      String place = "party.booked[" + i + "]";
      Booking booking = party.booked().get(i);
      String id = booking.attraction();
      errors.reference(place + ".attraction", id, attractions.keySet(), ATTRACTION);
      errors.window(place + ".to", booking.from(), booking.to());
      Attraction attraction = attractions.get(id);
      if (attraction != null && attraction.isShow()) {
        errors.add(
            place + ".attraction",
            InputError.quote(id)
                + " is a show, and only rides are booked; make it a must-do with \"between\"");
      } else if (!booked.add(id)) {
        errors.add(
            place + ".attraction", InputError.quote(id) + " is booked twice; keep one booking");
      }
    }
  }

  private void done() {
    errors.count("party.done", party.done().size(), Limits.VISITS);
    Set<String> stops = new LinkedHashSet<>(attractions.keySet());
    party.breaks().forEach(pause -> stops.add(pause.id()));
    for (int i = 0; i < party.done().size(); i++) {
      String place = "party.done[" + i + "]";
      Stop stop = party.done().get(i);
      errors.reference(place, stop.id(), stops, "an attraction or a break");
      Attraction attraction = attractions.get(stop.id());
      boolean ride = attraction != null && !attraction.isShow();
      if (stop.via() != Via.STANDBY && !ride && stops.contains(stop.id())) {
        errors.add(
            place,
            InputError.quote(stop.toString())
                + (stop.via() == Via.SINGLE ? " uses a single-rider line" : " uses a pass")
                + ", which only rides have; write "
                + InputError.quote(stop.id()));
      }
    }
  }

  private void objective(Objective objective) {
    double sum =
        term("objective.count", objective.count())
            + term("objective.satisfaction", objective.satisfaction())
            + term("objective.time", objective.time());
    errors.zeroOrMore("objective.walkVersusQueue", objective.walkVersusQueue());
    errors.zeroOrMore("objective.costPerMoney", objective.costPerMoney());
    if (Math.abs(sum - 1) > WEIGHT_TOLERANCE) {
      errors.add(
          "objective",
          "the weights of count ("
              + ErrorList.show(objective.count().weight())
              + "), satisfaction ("
              + ErrorList.show(objective.satisfaction().weight())
              + ") and time ("
              + ErrorList.show(objective.time().weight())
              + ") sum to "
              + ErrorList.show(Math.rint(sum * 1e9) / 1e9)
              + "; make them sum to 1");
    }
  }

  private double term(String place, Objective.Term term) {
    errors.zeroOrMore(place + ".weight", term.weight());
    errors.zeroOrMore(place + ".factor", term.factor());
    return term.weight();
  }
}
