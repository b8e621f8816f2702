package io.parkplan.crowd.simulation;

import io.parkplan.crowd.GuestDay;
import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import java.util.ArrayList;
import java.util.List;

/**
 * One day lived through: every cohort follows its itinerary, and queues form from who arrives and
 * how fast each ride boards.
 */
public final class Simulation {

  private final Park park;
  private final List<Line> lines = new ArrayList<>();
  private final List<GuestBatch> batches;

  public Simulation(Park park, List<GuestBatch> batches) {
    this.park = park;
    this.batches = batches;
    Agenda agenda = new Agenda(batch -> lines.get(batch.attraction()).arrive(batch));
    for (Attraction each : park.attractions()) {
      lines.add(
          Line.formsQueue(each) ? new CapacityLine(each, agenda) : new GivenLine(each, agenda));
    }

    batches.forEach(agenda::sendOn);
    agenda.run();
  }

  /** The lines, in the order of the park's attractions. */
  public List<Line> lines() {
    return lines;
  }

  /** The park with this day's queues as its waits. */
  public Park posted() {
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
  public GuestDay meanDay() {
    double guests = batches.stream().mapToDouble(GuestBatch::guests).sum();
    GuestDay mean = GuestDay.NONE;
    for (GuestBatch batch : batches) {
      mean = mean.plus(batch.dayLived(), batch.guests() / guests);
    }
    return mean;
  }

  /** How far the waits lie from that park's, for the mean guest who joins a queue that forms. */
  public double minutesFrom(Park expected) {
    double change = 0;
    double guests = 0;
    for (int index = 0; index < lines.size(); index++) {
      if (lines.get(index) instanceof CapacityLine line) {
        for (int quarter = 0; quarter < line.joined.end(); quarter++) {
          ParkTime middle = new ParkTime((quarter + 0.5) * QuarterCounts.QUARTER_MINUTES);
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
