package io.parkplan.crowd.simulation;

import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/** What is still to happen in a simulated day, in order of time and then of scheduling. */
final class Agenda {
  private final Queue<Due> events = new PriorityQueue<>();
  private final Consumer<GuestBatch> arrivals;
  private long scheduled;

  private record Due(double time, long order, Runnable action) implements Comparable<Due> {
    @Override
    public int compareTo(Due other) {
      return time == other.time ? Long.compare(order, other.order) : time < other.time ? -1 : 1;
    }
  }

  /** {@code arrivals} takes each batch as it comes to a line. */
  Agenda(Consumer<GuestBatch> arrivals) {
    this.arrivals = arrivals;
  }

  void at(double time, Runnable action) {
    events.add(new Due(time, scheduled++, action));
  }

  /** Sends a batch to its next line, if it has one. */
  void sendOn(GuestBatch batch) {
    if (batch.moveOn()) {
      at(batch.join(), () -> arrivals.accept(batch));
    }
  }

  void run() {
    for (Due event = events.poll(); event != null; event = events.poll()) {
      event.action().run();
    }
  }
}
