package io.parkplan.crowd;

import io.parkplan.model.Attraction;
import io.parkplan.model.ParkTime;
import io.parkplan.schedule.Timing;

/** The line of a show, or of a ride with no stated capacity. It keeps its given wait. */
final class GivenLine extends Line {
  private final Agenda agenda;
  private final double seats;
  private double turnedAway;

  GivenLine(Attraction attraction, Agenda agenda) {
    super(attraction);
    this.agenda = agenda;
    seats = guestsPerQuarter(attraction);
  }

  @Override
  void arrive(Packet packet) {
    double boarding = packet.givenBoarding();
    // A show's start is worked out from its wait, and may come out a hair before the quarter.
    double counted = boarding + Timing.TOLERANCE;
    if (!packet.canBoardAt(boarding)) {
      packet.turnAway();
    } else if (boarded.in(Tally.quarterOf(counted)) + packet.guests() > seats) {
      turnedAway += packet.guests();
      packet.turnAway();
    } else {
      joined.add(packet.join(), packet.guests());
      boarded.add(counted, packet.guests());
      packet.board(boarding);
    }
    agenda.sendOn(packet);
  }

  /** The guests who found the show full. */
  double turnedAway() {
    return turnedAway;
  }

  @Override
  double waitAt(double time) {
    return attraction.standby().minutesAt(new ParkTime(time));
  }
}
