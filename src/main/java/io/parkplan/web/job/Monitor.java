package io.parkplan.web.job;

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
