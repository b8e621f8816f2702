package io.parkplan.web.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How a task tells of its progress, and learns that it should stop. Thread-safe. */
public final class Monitor {
  private volatile boolean cancelled;
  private volatile DoubleSupplier progress = () -> 0;
  private volatile @Nullable Supplier<String> latest;
  private @Nullable Supplier<String> rendered;
  private @Nullable String preview;
  private volatile boolean stopping;
  private final List<String> earlier;
  private final List<String> unsaved = new ArrayList<>();
  private int saved;

  Monitor(List<String> earlier) {
    this.earlier = earlier;
    saved = earlier.size();
  }

  public boolean isCancelled() {
    return cancelled;
  }

  /** Says how to find the share of the work that is done. */
  public void progress(DoubleSupplier share) {
    progress = share;
  }

  /** Offers the result so far. It is made only if someone asks, and not on the task's thread. */
  public void preview(Supplier<String> json) {
    latest = json;
  }

  /** Marks the job as stopped early. A task does so itself at the limit on its time. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether it is cancelled because the service is stopping. */
  public boolean isStopping() {
    return stopping;
  }

  void stop() {
    stopping |= !cancelled;
    cancelled = true;
  }

  /** The parts of the work that were done before the job was resumed. */
  public List<String> earlierSteps() {
    return earlier;
  }

  /** Records a part of the work, so that it need not be done again. */
  public void step(String done) {
    synchronized (unsaved) {
      unsaved.add(done);
    }
  }

  /**
   * Hands the steps that are not stored yet to a writer, with the number of the first. They stay if
   * it throws.
   */
  synchronized void saveSteps(BiConsumer<Integer, List<String>> writer) {
    List<String> steps;
    synchronized (unsaved) {
      steps = List.copyOf(unsaved);
    }
    if (!steps.isEmpty()) {
      writer.accept(saved + 1, steps);
      saved += steps.size();
      synchronized (unsaved) {
        unsaved.subList(0, steps.size()).clear();
      }
    }
  }

  /** In hundredths, and short of 1 until the job has ended. */
  double share() {
    return Math.min(99, Math.floor(progress.getAsDouble() * 100)) / 100;
  }

  synchronized @Nullable String latestPreview() {
    Supplier<String> wanted = latest;
    if (wanted != null && !wanted.equals(rendered)) {
      rendered = wanted;
      preview = wanted.get();
    }
    return preview;
  }
}
