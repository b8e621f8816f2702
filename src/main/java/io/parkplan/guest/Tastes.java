package io.parkplan.guest;

import io.parkplan.model.Attraction;
import io.parkplan.model.Objective;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Wish;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads a park as a guest would, and writes wishes where the party has stated no opinion. */
final class Tastes {
  private static final Set<String> THRILL_TAGS =
      Set.of("thrill", "thrills", "thrill ride", "scary");
  private static final Set<String> CHILD_TAGS = Set.of("children", "kids", "kiddie", "toddlers");
  private static final Set<String> TRANSPORT_TAGS = Set.of("transport");

  /** The share of its day that a party will stand in the headliners' queues. */
  private static final double HEADLINER_QUEUE_SHARE = 0.45;

  private static final double THRILL_HEIGHT_CM = 100;
  private static final double USUAL_WALK_MINUTES = 5;
  private static final double SAMPLE_MINUTES = 30;
  private static final double LEAD = 1.4;
  private static final double OTHERS_SHARE = 0.15;

  private final Problem problem;
  private final boolean thrillsAreTagged;
  private final Map<String, Wish> wishes;

  Tastes(Problem problem) {
    this.problem = problem;
    wishes = new LinkedHashMap<>(problem.party().wishes());
    thrillsAreTagged =
        problem.park().attractions().stream().anyMatch(each -> hasTag(each, THRILL_TAGS));
  }

  /** The problem with the wishes written so far. */
  Problem problem() {
    return problem.withParty(problem.party().toBuilder().wishes(wishes).build());
  }

  /** The attractions that the party could visit. */
  List<Attraction> choices() {
    Double shortest = problem.party().shortestCm();
    return problem.park().attractions().stream()
        .filter(each -> !each.closed() && !problem.party().wish(each.id()).skip())
        .filter(each -> shortest == null || shortest >= each.minHeightCm())
        .toList();
  }

  /** The best third of the choices, up to that many. The longer queue settles a tie. */
  List<Attraction> mostWanted(int most) {
    List<Attraction> choices = choices();
    return choices.stream()
        .sorted(
            Comparator.comparingDouble(Attraction::satisfaction)
                .thenComparingDouble(this::usualWait)
                .reversed())
        .limit(Math.min(most, (choices.size() + 2) / 3))
        .toList();
  }

  /** The most wanted rides while their queues leave time for the rest of the park. */
  List<Attraction> highlights(int most) {
    List<Attraction> highlights = new ArrayList<>();
    double left =
        HEADLINER_QUEUE_SHARE
            * (ParkTime.minutesOf(problem.leave()) - ParkTime.minutesOf(problem.arrive()));
    for (Attraction each : mostWanted(most)) {
      // Only one of them can be the day's first.
      double queue = highlights.isEmpty() ? waits(each).min().orElse(0) : usualWait(each);
      if (!each.isShow() && (queue <= left || highlights.isEmpty())) {
        highlights.add(each);
        left -= queue;
      }
    }
    return highlights;
  }

  Optional<Attraction> mainShow() {
    return choices().stream()
        .filter(Attraction::isShow)
        .max(Comparator.comparingDouble(Attraction::satisfaction));
  }

  /**
   * Makes a show worth as much as the best favourite, since the day has to bend around its time.
   */
  void favourShow(Attraction show) {
    double best =
        wishes.values().stream()
            .flatMap(wish -> Stream.ofNullable(wish.satisfaction()))
            .mapToDouble(each -> each)
            .max()
            .orElse(0);
    if (show.satisfaction() > 0) {
      scale(show, Math.max(2, best / show.satisfaction()));
    }
  }

  static boolean isTransport(Attraction attraction) {
    return hasTag(attraction, TRANSPORT_TAGS);
  }

  /** By its tags; in a park that tags no thrill ride, by its height limit. */
  boolean isThrill(Attraction attraction) {
    return thrillsAreTagged
        ? hasTag(attraction, THRILL_TAGS)
        : attraction.minHeightCm() > THRILL_HEIGHT_CM;
  }

  static boolean isForChildren(Attraction attraction) {
    return hasTag(attraction, CHILD_TAGS);
  }

  private static boolean hasTag(Attraction attraction, Set<String> tags) {
    return attraction.tags().stream().anyMatch(tag -> tags.contains(tag.toLowerCase(Locale.ROOT)));
  }

  /** The mean posted wait over the party's hours. */
  double usualWait(Attraction attraction) {
    return waits(attraction).average().orElse(0);
  }

  private DoubleStream waits(Attraction attraction) {
    double leave = ParkTime.minutesOf(problem.leave());
    return DoubleStream.iterate(
            ParkTime.minutesOf(problem.arrive()),
            time -> time <= leave,
            time -> time + SAMPLE_MINUTES)
        .map(time -> attraction.standby().minutesAt(new ParkTime(time)));
  }

  /**
   * Raises each favourite's satisfaction until a minute spent on it, queue included, gains more
   * than one spent on the better of the others, and the most wanted gain the most. A fixed factor
   * would be too little in a crowded park and too much in an empty one.
   */
  void favour(List<Attraction> favourites, int times) {
    double goingRate = goingRate(favourites);
    double mean = favourites.stream().mapToDouble(Attraction::satisfaction).average().orElse(0);
    for (Attraction each : favourites) {
      double worth = problem.objective().satisfaction().coefficient() * each.satisfaction();
      if (worth > 0) {
        double shortfall = goingRate * each.satisfaction() / mean * minutes(each) - gain(each);
        scale(each, LEAD * (1 + Math.max(0, shortfall) / worth));
      }
      if (!problem.party().wishes().containsKey(each.id())) {
        change(each, wish -> wish.times(times));
      }
    }
  }

  /**
   * What a minute gains on the other attractions, once the best of them fill their share of the
   * day.
   */
  private double goingRate(List<Attraction> favourites) {
    record Offer(double rate, double minutes) {}
    Set<String> ids = favourites.stream().map(Attraction::id).collect(Collectors.toSet());
    List<Offer> bestFirst =
        choices().stream()
            .filter(each -> !ids.contains(each.id()))
            .map(each -> new Offer(gain(each) / minutes(each), minutes(each)))
            .sorted(Comparator.comparingDouble(Offer::rate).reversed())
            .toList();
    double left =
        OTHERS_SHARE * (ParkTime.minutesOf(problem.leave()) - ParkTime.minutesOf(problem.arrive()));
    for (Offer offer : bestFirst) {
      left -= offer.minutes();
      if (left <= 0) {
        return Math.max(0, offer.rate());
      }
    }
    return 0;
  }

  private double gain(Attraction attraction) {
    Objective objective = problem.objective();
    double dull = usualWait(attraction) + objective.walkVersusQueue() * USUAL_WALK_MINUTES;
    return objective.count().coefficient()
        + objective.satisfaction().coefficient() * attraction.satisfaction()
        - objective.time().coefficient() * dull;
  }

  private double minutes(Attraction attraction) {
    return USUAL_WALK_MINUTES + usualWait(attraction) + attraction.minutes();
  }

  void scale(Attraction attraction, double factor) {
    if (problem.party().wish(attraction.id()).satisfaction() == null) {
      double value = attraction.satisfaction() * factor;
      change(
          attraction,
          wish ->
              wish.satisfaction(BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()));
    }
  }

  /** Leaves out an attraction that the party has neither wished for nor booked. */
  void skip(Attraction attraction) {
    Party party = problem.party();
    if (!party.wishes().containsKey(attraction.id())
        && party.booked().stream().noneMatch(each -> each.attraction().equals(attraction.id()))) {
      change(attraction, wish -> wish.skip(true));
    }
  }

  private void change(Attraction attraction, UnaryOperator<Wish.Builder> change) {
    Wish wish = wishes.getOrDefault(attraction.id(), Wish.builder().build());
    wishes.put(attraction.id(), change.apply(wish.toBuilder()).build());
  }
}
