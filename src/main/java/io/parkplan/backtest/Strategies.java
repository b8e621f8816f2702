package io.parkplan.backtest;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Optional;
import java.util.function.Function;

/** The guests whom the strategies stand for. */
final class Strategies {
  private record Simple(boolean watchesSigns, Function<Outing, Optional<NextRide>> choice)
      implements Guest {
    @Override
    public Optional<NextRide> next(Outing outing) {
      return choice.apply(outing);
    }
  }

  private Strategies() {}

  /** Keeps to the plan's order whatever the signs show, and passes over a line that is shut. */
  static Guest following(Plan plan) {
    Iterator<PlannedStop> stops = plan.stops().iterator();
    return new Simple(
        false,
        outing ->
            stops.hasNext() ? Optional.of(Guest.NextRide.to(stops.next())) : Optional.empty());
  }

  /** Plans the rest of the day afresh before each ride, and takes that plan's first stop. */
  static Guest replanning(Problem forecast, Function<Problem, Plan> planner) {
    return new Simple(
        true,
        outing -> {
          Problem rest =
              Problem.of(RevisedPark.of(forecast.park(), outing), outing.party())
                  .withObjective(forecast.objective());
          return planner.apply(rest).stops().stream()
              .filter(stop -> isBorneOut(stop, rest.party(), outing))
              .findFirst()
              .map(Guest.NextRide::to);
        });
  }

  /**
   * A plan counts on a falling queue sooner than its sign does, and here the sign is what holds.
   */
  private static boolean isBorneOut(PlannedStop stop, Party party, Outing outing) {
    return stop.freeMinutes() > 0
        || party.wish(stop.id()).mustDo()
        || outing.sign(stop.id()).isEmpty()
        || outing.gainPerMinute(stop.id()) > 0;
  }

  /** Sees every sign, and takes the ride that adds most to fitness for each minute it takes. */
  static Guest greedy(Park park) {
    return new Simple(
        true,
        outing ->
            park.attractions().stream()
                .map(Attraction::id)
                .filter(ride -> outing.gainPerMinute(ride) > 0)
                .max(Comparator.comparingDouble(outing::gainPerMinute))
                .map(ride -> new Guest.NextRide(ride, 0)));
  }
}
