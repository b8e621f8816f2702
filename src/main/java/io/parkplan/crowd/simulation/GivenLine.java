package io.parkplan.crowd.simulation;

import io.parkplan.model.Attraction;
import io.parkplan.model.ParkTime;
import io.parkplan.schedule.Timing;

/** The line of a show, or of a ride with no stated capacity. It keeps its given wait. */
public final class GivenLine extends Line {
  private final Agenda agenda;
  private final double seats;
  private double turnedAway;

  GivenLine(Attraction attraction, Agenda agenda) {
    super(attraction);
    this.agenda = agenda;
    seats = guestsPerQuarter(attraction);
  }

  @Override
  void arrive(GuestBatch batch) {
    double boarding = batch.givenBoarding();
    // A show's start is worked out from its wait, and may come out a hair before the quarter.
    double counted = boarding + Timing.TOLERANCE;
    if (!batch.canBoardAt(boarding)) {
      batch.turnAway();
    } else if (boarded.in(QuarterCounts.quarterOf(counted)) + batch.guests() > seats) {
      turnedAway += batch.guests();
      batch.turnAway();
    } else {
      joined.add(batch.join(), batch.guests());
      boarded.add(counted, batch.guests());
      batch.board(boarding);
    }
    agenda.sendOn(batch);
  }

  /** The guests who found the show full. */
  public double turnedAway() {
    return turnedAway;
  }

  @Override
  public double waitAt(double time) {
    return attraction.standby().minutesAt(new ParkTime(time));
  }
}
