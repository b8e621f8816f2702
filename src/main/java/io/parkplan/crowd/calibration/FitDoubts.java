package io.parkplan.crowd.calibration;

import io.parkplan.crowd.RideFit;
import io.parkplan.crowd.staffing.ForecastWarnings;
import io.parkplan.model.Wait;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Says what the given queues could not tell apart, and where the fit is poor. */
final class FitDoubts {
  private static final double POOR_MINUTES = 10;
  private static final double POOR_SHARE = 0.3;

  private final Guess guess;
  private final List<Misfit> misfits;
  private final List<RideFit> rides;
  private final List<String> doubts = new ArrayList<>();

  FitDoubts(Guess guess, List<Misfit> misfits, List<RideFit> rides) {
    this.guess = guess;
    this.misfits = misfits;
    this.rides = rides;
  }

  List<String> list() {
    if (!guess.turnout.isTotalHeld()) {
      doubts.add(
          "queues show how many guests are at the rides, not how many came: more guests who spend longer away give the same queues."
              + " The attendance is about the least that fits; give the gate count to fit the time away instead");
    }
    about(
        ride -> Capacities.isEstimated(ride.queue.ride()),
        "the capacity of %s is an estimate, tagged \""
            + Capacities.TAG
            + "\". A wait cannot tell few seats from many riders, so load and staff there are wrong in proportion; give \"guestsPerHour\"");
    if (!guess.appeal.isHeld()) {
      about(
          ride -> !ride.queue.forms() && ride.exhaustion() <= 0.5,
          "there is no queue at %s, so the satisfaction is only known to be no higher, and the load is a guess");
      about(
          ride -> ride.exhaustion() > 0.5,
          "nearly everyone rides %s, so the satisfaction is only known to be no lower, and repeat rides cannot be told from more guests");
      doubts.add(
          "queues give the rides' satisfactions against each other. Their common scale, the spread of tastes, and the shows' satisfactions are assumed");
    }
    about(
        ride -> ride.queue.forms() && ride.queue.ride().standby() instanceof Wait.Fixed,
        "the wait at %s is one number for the whole day, which may be an import's default; a curve fits better");
    if (misfits.get(0).queue.walkOn() > 0) {
      doubts.add(
          "the waits look like posted ones. Signs tend to overstate, and then so does the fitted crowd");
    }
    Set<String> poor =
        rides.stream()
            .filter(
                ride ->
                    ride.errorMinutes() > POOR_MINUTES
                        && ride.errorMinutes()
                            > POOR_SHARE
                                * ride.quarters().stream()
                                    .mapToDouble(RideFit.Pair::given)
                                    .average()
                                    .orElse(0))
            .map(RideFit::id)
            .collect(Collectors.toSet());
    about(
        ride -> poor.contains(ride.queue.ride().id()),
        "the fit is poor at %s; check the capacity, the groups' arrivals and leaving times, and whatever is held");
    return doubts;
  }

  private void about(Predicate<Misfit> test, String sentence) {
    ForecastWarnings.name(
            misfits.stream().filter(test).map(ride -> ride.queue.ride()).toList(), any -> true)
        .ifPresent(ids -> doubts.add(sentence.replace("%s", ids)));
  }
}
