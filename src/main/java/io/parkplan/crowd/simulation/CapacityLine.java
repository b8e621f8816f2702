package io.parkplan.crowd.simulation;

import io.parkplan.model.Attraction;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Pass;
import io.parkplan.model.Wait;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;

/**
 * The lines of a ride that boards so many guests an hour. Each is first come, first served, and
 * pass holders go ahead of the standby line once they have had the pass's own wait.
 */
final class CapacityLine extends Line {
  private static final int POSTING_MINUTES = 10;
  private static final int DAY_ENDS = 28 * 60;

  private final Agenda agenda;
  private final double minutesPerGuest;
  private final Queue<GuestBatch> standby = new ArrayDeque<>();
  private final Queue<GuestBatch> passes = new ArrayDeque<>();

  /** The wait at each whole minute before {@code waitsKnown}. */
  private final double[] waits = new double[DAY_ENDS + 1];

  private int waitsKnown;
  private boolean boarding;
  private double busyUntil;
  private double standbyClears;
  private double standbyGuests;
  private double passGuests;
  private double passesBoarded;
  private double passDelay;

  CapacityLine(Attraction attraction, Agenda agenda) {
    super(attraction);
    this.agenda = agenda;
    minutesPerGuest = minutesPerGuest(attraction);
  }

  @Override
  void arrive(GuestBatch batch) {
    double ahead = batch.hasPass() ? passGuests : passGuests + standbyGuests;
    double ready = batch.hasPass() ? batch.givenBoarding() : batch.join();
    double backlogClears = Math.max(batch.join(), busyUntil) + ahead * minutesPerGuest;
    if (!batch.canBoardAt(Math.max(ready, backlogClears) + batch.guests() * minutesPerGuest)) {
      batch.turnAway();
      agenda.sendOn(batch);
      return;
    }
    joined.add(batch.join(), batch.guests());
    if (batch.hasPass()) {
      passGuests += batch.guests();
      agenda.at(ready, () -> enter(passes, batch, ready));
    } else {
      standbyGuests += batch.guests();
      enter(standby, batch, ready);
    }
  }

  private void enter(Queue<GuestBatch> queue, GuestBatch batch, double now) {
    queue.add(batch);
    if (!boarding) {
      boardNext(now);
    }
  }

  private void boardNext(double now) {
    GuestBatch batch = passes.isEmpty() ? standby.poll() : passes.poll();
    if (batch == null) {
      boarding = false;
      return;
    }
    boarding = true;
    double minutes = batch.guests() * minutesPerGuest;
    busyUntil = now + minutes;
    if (batch.hasPass()) {
      passGuests -= batch.guests();
      passesBoarded += batch.guests();
      passDelay += batch.guests() * (now - batch.givenBoarding());
    } else {
      standbyGuests -= batch.guests();
      // Whoever had joined just before this batch would have boarded after the one before it.
      for (; waitsKnown < Math.min(batch.join(), waits.length); waitsKnown++) {
        waits[waitsKnown] = Math.max(0, standbyClears - waitsKnown);
      }
      standbyClears = busyUntil;
    }
    boarded.spread(now, minutes, batch.guests());
    batch.board(now);
    agenda.sendOn(batch);
    agenda.at(busyUntil, () -> boardNext(busyUntil));
  }

  @Override
  public double waitAt(double time) {
    return time < waitsKnown ? waits[(int) time] : Math.max(0, standbyClears - time);
  }

  /** The ride as a planner should see it, with the waits of this day. */
  Attraction posted(RunningHours hours) {
    List<Wait.Point> points = new ArrayList<>();
    double last = hours.last();
    for (double time = hours.first(); time < last - 1; time += POSTING_MINUTES) {
      points.add(posting(time));
    }
    points.add(posting(last));
    Attraction.Builder posted = attraction.toBuilder().standby(new Wait.Curve(points));
    if (passDelay > 0) {
      Pass pass = Objects.requireNonNullElse(attraction.pass(), new Pass(0, null));
      double wait =
          Math.min(LONGEST_POSTED_MINUTES, pass.waitMinutes() + passDelay / passesBoarded);
      posted.pass(new Pass(wait, pass.price(), pass.from(), pass.extensions()));
    }
    return posted.build();
  }

  private Wait.Point posting(double time) {
    double minutes = Math.min(LONGEST_POSTED_MINUTES, Math.rint(100 * waitAt(time)) / 100);
    return new Wait.Point(new ParkTime(time).toLocalTime(), minutes);
  }
}
