package io.parkplan.engine.kernel;

import io.parkplan.engine.Search;
import io.parkplan.model.Internal;
import io.parkplan.schedule.RouteScore;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The whole search: coolings of growing length, from new starts and from the best routes found. */
@Internal
public final class Kernel {
  private static final double HOT = Tune.of("hot", 0.6);
  private static final double WARM = Tune.of("warm", 0.25);
  private static final double COLD = Tune.of("cold", 0.03);
  private static final double GROW = Tune.of("grow", 1.3);
  private static final double CAP = Tune.of("cap", 150);
  private static final double EXPLORE = Tune.of("explore", 0.5);
  private static final int ELITE = (int) Tune.of("elite", 4);

  private final Search search;
  private final BooleanSupplier over;
  private final Network network;
  private final Dice dice;
  private final Annealer annealer;
  private final List<Elite> elite = new ArrayList<>();

  private record Elite(int[] route, RouteScore score) {}

  /** Prepares a search whose routes the referee scores. */
  public Kernel(Search search, Referee referee, BooleanSupplier stopped) {
    over = () -> search.isOver() || stopped.getAsBoolean();
    this.search = search;
    network = new Network(search.day());
    dice = new Dice(search.seed());
    annealer = new Annealer(search, referee, network, dice, over);
  }

  /** Searches until the budget is spent, beginning with a route that may be empty or late. */
  public void run(int[] start, double share) {
    annealer.start(start);
    if (network.stops.length == 0) {
      return;
    }
    double steps = 300;
    while (search.shareSpent() < EXPLORE * share && !over.getAsBoolean()) {
      annealer.cool(HOT, COLD, (long) steps, share * Math.min(1, EXPLORE + 0.1));
      remember();
      steps = Math.min(steps * GROW, CAP * (10 + elite.get(0).route().length));
      annealer.start(new int[] {network.stops[dice.below(network.stops.length)]});
    }
    remember();
    int rounds = 32 - Integer.numberOfLeadingZeros(ELITE);
    for (int field = ELITE; field >= 1; field /= 2, rounds--) {
      List<Elite> starts = List.copyOf(elite.subList(0, Math.min(field, elite.size())));
      double slice = (share - search.shareSpent()) / rounds / starts.size();
      for (Elite each : starts) {
        if (over.getAsBoolean()) {
          return;
        }
        elite.remove(each);
        annealer.start(each.route());
        annealer.cool(WARM, COLD, Long.MAX_VALUE, search.shareSpent() + slice);
        remember();
      }
    }
  }

  private void remember() {
    RouteScore score = annealer.bestScore();
    if (elite.stream()
        .allMatch(e -> Annealer.beats(score, e.score()) || Annealer.beats(e.score(), score))) {
      elite.add(new Elite(annealer.bestRoute(), score));
      elite.sort(Comparator.comparing(Elite::score).reversed());
      elite.subList(Math.min(ELITE, elite.size()), elite.size()).clear();
    }
  }
}
