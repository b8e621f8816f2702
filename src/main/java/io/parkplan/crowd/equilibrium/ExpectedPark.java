package io.parkplan.crowd.equilibrium;

import io.parkplan.crowd.simulation.Line;
import io.parkplan.crowd.simulation.RunningHours;
import io.parkplan.crowd.simulation.Simulation;
import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** The park as planners are told to expect it. It starts from the given waits, and learns. */
final class ExpectedPark {
  /** By position in the park; null where the given wait holds. */
  private final @Nullable ExpectedWaits[] rides;

  private Park park;

  ExpectedPark(Park park) {
    this.park = park;
    rides = new ExpectedWaits[park.attractions().size()];
    for (int index = 0; index < rides.length; index++) {
      Attraction each = park.attractions().get(index);
      if (Line.formsQueue(each) && !each.closed()) {
        rides[index] = new ExpectedWaits(each, new RunningHours(park, each));
      }
    }
  }

  private void forEachRide(ObjIntConsumer<ExpectedWaits> action) {
    for (int index = 0; index < rides.length; index++) {
      ExpectedWaits ride = rides[index];
      if (ride != null) {
        action.accept(ride, index);
      }
    }
  }

  /** Notes that so many guests would like to follow a plan. */
  void expect(RouteChoice plan, double guests) {
    for (RouteChoice.Join join : plan.joins()) {
      ExpectedWaits ride = rides[join.attraction()];
      if (ride != null) {
        ride.expect(join.time(), guests);
      }
    }
  }

  /** See {@link ExpectedWaits#correct}. */
  void correct(double crowdShare, double minutes) {
    forEachRide((ride, index) -> ride.correct(crowdShare, minutes));
  }

  /** Moves the standby waits that share of the way to a simulated day's, and takes its passes'. */
  void approach(Simulation day, double share) {
    park = day.posted();
    forEachRide((ride, index) -> ride.approach(day.lines().get(index), share));
  }

  /** An empty backlog for each attraction whose queue forms from its guests. */
  @Nullable Backlog[] backlogs() {
    @Nullable Backlog[] backlogs = new Backlog[rides.length];
    forEachRide((ride, index) -> backlogs[index] = new Backlog(ride));
    return backlogs;
  }

  Park park() {
    List<Attraction> attractions = new ArrayList<>(park.attractions());
    forEachRide((ride, index) -> attractions.set(index, ride.posted(attractions.get(index))));
    return park.toBuilder().attractions(attractions).build();
  }
}
