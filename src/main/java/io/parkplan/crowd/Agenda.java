package io.parkplan.crowd;

import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;

/** What is still to happen in a simulated day, in order of time and then of scheduling. */
final class Agenda {
  private final Queue<Event> events = new PriorityQueue<>();
  private final Consumer<Packet> arrivals;
  private long scheduled;

  private record Event(double time, long order, Runnable action) implements Comparable<Event> {
    @Override
    public int compareTo(Event other) {
      return time == other.time ? Long.compare(order, other.order) : time < other.time ? -1 : 1;
    }
  }

  /** {@code arrivals} takes each packet as it comes to a line. */
  Agenda(Consumer<Packet> arrivals) {
    this.arrivals = arrivals;
  }

  void at(double time, Runnable action) {
    events.add(new Event(time, scheduled++, action));
  }

  /** Sends a packet to its next line, if it has one. */
  void sendOn(Packet packet) {
    if (packet.moveOn()) {
      at(packet.join(), () -> arrivals.accept(packet));
    }
  }

  void run() {
    for (Event event = events.poll(); event != null; event = events.poll()) {
      event.action().run();
    }
  }
}
