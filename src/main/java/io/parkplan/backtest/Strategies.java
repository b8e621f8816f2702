package io.parkplan.backtest;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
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

  /** Plans the rest of the day afresh with the signs so far, and takes that plan's first stop. */
  static Guest replanning(Problem forecast, Function<Problem, Plan> planner) {
    return new Simple(
        true,
        outing ->
            planner
                .apply(forecast.withParty(outing.party()).withObserved(outing.observed()))
                .stops()
                .stream()
                .findFirst()
                .map(Guest.NextRide::to));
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

  /**
   * Keeps to a plan that knew the day. Where the plan counts on a sign's falling, the guest waits
   * for that.
   */
  static Guest foreseeing(Plan plan, RealDay signs) {
    Iterator<PlannedStop> stops = plan.stops().iterator();
    return new Simple(
        false,
        outing -> {
          if (!stops.hasNext()) {
            return Optional.empty();
          }
          PlannedStop stop = stops.next();
          double join = stop.join().minutes();
          while (join < stop.start().minutes()
              && join + signs.waitAt(stop.id(), join).orElse(Double.POSITIVE_INFINITY)
                  > stop.start().minutes() + 1e-6) {
            join = Math.floor(join) + 1;
          }
          return Optional.of(new Guest.NextRide(stop.id(), join));
        });
  }
}
