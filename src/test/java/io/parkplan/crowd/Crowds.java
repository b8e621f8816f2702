package io.parkplan.crowd;

import io.parkplan.model.Objective;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import io.parkplan.testing.Parks;

/** Small crowds and quick forecasts for worked examples. */
final class Crowds {
  static final CrowdOptions QUICK =
      CrowdOptions.defaults().withCohorts(24).withRounds(6).withEffort(20);

  /** Parties that mind no queue, so that they ride whatever the wait. */
  static final Objective PATIENT =
      new Objective(
          Objective.DEFAULT.count(),
          Objective.DEFAULT.satisfaction(),
          new Objective.Term(0.3, 0),
          1,
          0);

  private Crowds() {}

  /** So many guests who come alone. */
  static GuestGroup singles(int guests, String from, String to) {
    return group("singles", guests, from, to, Party.builder().build());
  }

  static GuestGroup group(String name, int parties, String from, String to, Party party) {
    return new GuestGroup(name, parties, new Window(Parks.at(from), Parks.at(to)), party);
  }

  static Scenario forecast(Problem problem, GuestGroup... groups) {
    return Crowd.forecast(problem, Guests.of(groups), QUICK).base();
  }

  static AttractionLoad.Quarter quarter(Scenario day, String id, String from) {
    return day.load(id).orElseThrow().quarters().stream()
        .filter(quarter -> quarter.from().equals(ParkTime.of(Parks.at(from))))
        .findFirst()
        .orElseThrow();
  }

  static double guests(Scenario day, String id) {
    return day.load(id).orElseThrow().guests();
  }
}
