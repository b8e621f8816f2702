package io.parkplan.web.job;

import io.parkplan.web.guard.Refusal;
import java.time.Duration;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Some threads and a bounded line for them. A place is reserved before any work is promised. */
final class Lane {
  private static final Duration UNKNOWN_LENGTH = Duration.ofSeconds(1);

  private final String name;
  private final int workers;
  private final int places;
  private final ThreadPoolExecutor threads;
  private int taken;
  private long heldBytes;
  private Duration promised = Duration.ZERO;

  Lane(String name, int workers, int queue) {
    this.name = name;
    this.workers = workers;
    places = workers + queue;
    AtomicInteger count = new AtomicInteger();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    threads =
        new ThreadPoolExecutor(
            workers,
            workers,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            work -> {
              Thread thread = new Thread(work, "parkplan-" + name + "-" + count.incrementAndGet());
              thread.setDaemon(true);
              thread.setContextClassLoader(loader);
              return thread;
            });
  }

  String name() {
    return name;
  }

  /** The jobs that run or wait. */
  synchronized int taken() {
    return taken;
  }

  /**
   * Takes a place for an order.
   *
   * @param patience the longest expected wait that the caller can bear
   * @throws Refusal if the line is full, or too slow
   */
  synchronized void reserve(JobOrder order, Duration patience) {
    if (threads.isShutdown()) {
      throw new Refusal(503, "the service is stopping; try again shortly", 5);
    }
    boolean tooSlow = taken >= workers && promised.dividedBy(workers).compareTo(patience) > 0;
    boolean tooLarge = taken > 0 && heldBytes + order.bytes() > JobOrder.MOST_BYTES;
    if (taken >= places || tooSlow || tooLarge) {
      long seconds = promised.dividedBy(taken).toSeconds() + 1;
      throw new Refusal(
          429, taken + " jobs are ahead of this one; try again in " + seconds + " s", seconds);
    }
    taken++;
    promised = promised.plus(length(order));
    heldBytes += order.bytes();
  }

  synchronized void release(JobOrder order) {
    taken--;
    promised = promised.minus(length(order));
    heldBytes -= order.bytes();
  }

  private static Duration length(JobOrder order) {
    return order.time().orElse(UNKNOWN_LENGTH);
  }

  /** Runs work for which a place is reserved. */
  void start(Runnable work) {
    threads.execute(work);
  }

  /** Takes work out of the line, and says whether it was still there. */
  boolean withdraw(Runnable work) {
    return threads.remove(work);
  }

  /** Threads are never interrupted: that would close H2's file. */
  void close(Duration patience) throws InterruptedException {
    threads.shutdown();
    threads.awaitTermination(patience.toMillis(), TimeUnit.MILLISECONDS);
  }
}
