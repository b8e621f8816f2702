package io.parkplan.guest.request;

import io.parkplan.guest.Meals;
import io.parkplan.lookup.Lookup;
import io.parkplan.model.Booking;
import io.parkplan.model.Break;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Wish;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Applies the options about the party. Applying them twice changes nothing. */
final class PartyChanges {
  private final GivenOptions given;

  PartyChanges(GivenOptions given) {
    this.given = given;
  }

  Problem applyTo(Problem problem) {
    Party.Builder party = problem.party().toBuilder();
    given.read(DayOption.ARRIVE, Notations::time).ifPresent(party::arrive);
    given.read(DayOption.LEAVE, Notations::time).ifPresent(party::leave);
    given.read(DayOption.DATE, Notations::date).ifPresent(party::date);
    given.read(DayOption.SIZE, Notations::whole).ifPresent(party::size);
    given.read(DayOption.HEIGHT, Notations::centimetres).ifPresent(party::shortestCm);
    given.read(DayOption.PACE, Notations::number).ifPresent(party::pace);
    given.read(DayOption.PASS_BUDGET, Notations::number).ifPresent(party::passBudget);
    given.read(DayOption.SINGLE_RIDER, Notations::yes).ifPresent(party::singleRider);
    given.read(DayOption.MARGIN, Notations::margin).ifPresent(party::margin);
    given.read(DayOption.SIGN_FACTOR, Notations::number).ifPresent(party::signFactor);
    Lookup lookup = Lookup.of(problem);
    List<Break> breaks = new ArrayList<>(problem.party().breaks());
    setBreak(breaks, DayOption.LUNCH, Meals.lunch(45), lookup);
    setBreak(breaks, DayOption.REST, Meals.rest(30), lookup);
    setBreak(breaks, DayOption.DINNER, Meals.dinner(45), lookup);
    wishes(problem.party(), lookup).forEach((id, wish) -> party.wish(id, wish.build()));
    try {
      return problem.withParty(
          party.breaks(breaks).booked(bookings(problem.party(), lookup)).build());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.errors().stream().map(this::atOption).toList());
    }
  }

  private void setBreak(List<Break> breaks, DayOption option, Break usual, Lookup lookup) {
    String when = given.text(option).orElse(null);
    if (when != null) {
      breaks.removeIf(pause -> pause.id().equals(usual.id()));
      if (!when.equalsIgnoreCase("none")) {
        breaks.add(
            when.isEmpty() ? usual : Notations.pause(when, given.name(option), usual, lookup));
      }
    }
  }

  private Map<String, Wish.Builder> wishes(Party party, Lookup lookup) {
    List<String> wanted = given.attractions(DayOption.MUST_DO, lookup);
    List<String> unwanted = given.attractions(DayOption.SKIP, lookup);
    Map<String, Wish.Builder> wishes = new LinkedHashMap<>();
    Function<String, Wish.Builder> wish =
        id -> wishes.computeIfAbsent(id, key -> party.wish(key).toBuilder());
    for (String id : wanted) {
      if (unwanted.contains(id)) {
        throw given.error(
            DayOption.SKIP,
            "\"%s\" is also given as %s; drop one of the two"
                .formatted(id, given.name(DayOption.MUST_DO)));
      }
      wish.apply(id).mustDo(true).skip(false).times(Math.max(1, party.wish(id).times()));
    }
    unwanted.forEach(id -> wish.apply(id).skip(true).mustDo(false));
    for (String text : given.all(DayOption.TIMES)) {
      Map.Entry<String, Integer> times =
          Notations.visits(text, given.name(DayOption.TIMES), lookup);
      wish.apply(times.getKey()).times(times.getValue());
    }
    return wishes;
  }

  private List<Booking> bookings(Party party, Lookup lookup) {
    List<Booking> added =
        given.all(DayOption.BOOKED).stream()
            .map(text -> Notations.booking(text, given.name(DayOption.BOOKED), lookup))
            .toList();
    List<Booking> bookings = new ArrayList<>(party.booked());
    added.forEach(fresh -> bookings.removeIf(old -> old.attraction().equals(fresh.attraction())));
    bookings.addAll(added);
    return bookings;
  }

  /** The party was sound before, so an error lies in an option and not at its place in a file. */
  private InputError atOption(InputError error) {
    List<DayOption> suspects =
        switch (error.place().replaceFirst("(?s)^party\\.(\\w+).*", "$1")) {
          case "arrive", "leave" ->
              List.of(given.has(DayOption.LEAVE) ? DayOption.LEAVE : DayOption.ARRIVE);
          case "size" -> List.of(DayOption.SIZE);
          case "signFactor" -> List.of(DayOption.SIGN_FACTOR);
          case "pace" -> List.of(DayOption.PACE);
          case "booked" -> List.of(DayOption.BOOKED);
          case "passBudget" -> List.of(DayOption.PASS_BUDGET);
          case "wishes" -> List.of(DayOption.TIMES);
          case "breaks", "done" -> List.of(DayOption.LUNCH, DayOption.REST, DayOption.DINNER);
          default -> List.of();
        };
    String place =
        suspects.stream().filter(given::has).map(given::name).collect(Collectors.joining(" or "));
    return place.isEmpty() ? error : new InputError(place, error.message());
  }
}
