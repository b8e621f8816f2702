package io.parkplan.cli.plan;

import io.parkplan.lookup.Lookup;
import io.parkplan.model.Booking;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Party;
import io.parkplan.model.Wish;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import picocli.CommandLine.Option;

/** What a party wants of single attractions, named as people name them. */
final class WishOptions {
  @Option(
      names = "--must-do",
      paramLabel = "NAMES",
      description = "Attractions to be visited: ids, names or telling words, with commas between.")
  private List<String> mustDo = new ArrayList<>();

  @Option(names = "--skip", paramLabel = "NAMES", description = "Attractions to leave out.")
  private List<String> skip = new ArrayList<>();

  @Option(names = "--times", paramLabel = "NAME=N", description = "Allow up to N visits.")
  private Map<String, Integer> times = new LinkedHashMap<>();

  @Option(
      names = "--booked",
      paramLabel = "NAME@FROM-TO",
      description = "A fast-lane booking that the party holds, such as coaster@15:00-16:00.")
  private List<String> booked = new ArrayList<>();

  Party apply(Party party, Lookup lookup) {
    List<String> wanted = lookup.attractions(String.join(",", mustDo), "--must-do");
    List<String> unwanted = lookup.attractions(String.join(",", skip), "--skip");
    for (String id : wanted) {
      if (unwanted.contains(id)) {
        throw new InvalidInputException(
            "--skip", "\"" + id + "\" is also given as --must-do; drop one of the two");
      }
    }
    Party.Builder changed = party.toBuilder();
    Map<String, Wish.Builder> wishes = new LinkedHashMap<>();
    Function<String, Wish.Builder> wish =
        id -> wishes.computeIfAbsent(id, key -> party.wish(key).toBuilder());
    wanted.forEach(
        id -> wish.apply(id).mustDo(true).skip(false).times(Math.max(1, party.wish(id).times())));
    unwanted.forEach(id -> wish.apply(id).skip(true).mustDo(false));
    times.forEach((name, count) -> wish.apply(lookup.attraction(name, "--times")).times(count));
    wishes.forEach((id, each) -> changed.wish(id, each.build()));

    List<Booking> added = booked.stream().map(each -> OptionValues.booking(each, lookup)).toList();
    List<Booking> bookings = new ArrayList<>(party.booked());
    added.forEach(fresh -> bookings.removeIf(old -> old.attraction().equals(fresh.attraction())));
    bookings.addAll(added);
    return changed.booked(bookings).build();
  }
}
