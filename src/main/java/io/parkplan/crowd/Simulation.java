package io.parkplan.crowd;

import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import java.util.ArrayList;
import java.util.List;

/**
 * One day lived through: every cohort follows its itinerary, and queues form from who arrives and
 * how fast each ride boards.
 */
final class Simulation {
  /** A crowd of few lots is cut finer, so that the size of its packets makes no queues. */
  private static final int LEAST_PACKETS = 4000;

  private final Park park;
  private final List<Line> lines = new ArrayList<>();
  private final List<Packet> packets = new ArrayList<>();

  Simulation(Park park, List<Cohort> cohorts) {
    this.park = park;
    Agenda agenda = new Agenda(packet -> lines.get(packet.attraction()).arrive(packet));
    for (Attraction each : park.attractions()) {
      lines.add(
          Line.formsQueue(each) ? new CapacityLine(each, agenda) : new GivenLine(each, agenda));
    }
    int lots = cohorts.stream().mapToInt(Cohort::lotCount).sum();
    int partsPerLot = (LEAST_PACKETS + lots - 1) / lots;
    cohorts.forEach(cohort -> packets.addAll(cohort.packets(partsPerLot)));
    packets.forEach(agenda::sendOn);
    agenda.run();
  }

  /** The lines, in the order of the park's attractions. */
  List<Line> lines() {
    return lines;
  }

  /** The park with this day's queues as its waits. */
  Park posted() {
    List<Attraction> attractions =
        lines.stream()
            .map(
                line ->
                    line instanceof CapacityLine ride
                        ? ride.posted(new RunningHours(park, ride.attraction))
                        : line.attraction)
            .toList();
    return park.toBuilder().attractions(attractions).build();
  }

  /** The day of the mean guest, each valued by their own tastes. */
  GuestDay meanDay() {
    double guests = packets.stream().mapToDouble(Packet::guests).sum();
    GuestDay mean = GuestDay.NONE;
    for (Packet packet : packets) {
      mean = mean.plus(packet.dayLived(), packet.guests() / guests);
    }
    return mean;
  }

  /** How far the waits lie from that park's, for the mean guest who joins a queue that forms. */
  double minutesFrom(Park expected) {
    double change = 0;
    double guests = 0;
    for (int index = 0; index < lines.size(); index++) {
      if (lines.get(index) instanceof CapacityLine line) {
        for (int quarter = 0; quarter < line.joined.end(); quarter++) {
          ParkTime middle = new ParkTime((quarter + 0.5) * Tally.QUARTER_MINUTES);
          double moved =
              line.meanWait(quarter)
                  - expected.attractions().get(index).standby().minutesAt(middle);
          change += line.joined.in(quarter) * Math.abs(moved);
          guests += line.joined.in(quarter);
        }
      }
    }
    return guests == 0 ? 0 : change / guests;
  }
}
