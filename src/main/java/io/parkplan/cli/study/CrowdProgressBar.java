package io.parkplan.cli.study;

import io.parkplan.crowd.CrowdProgress;
import java.io.PrintWriter;
import java.util.function.Consumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a bar on a terminal. In a log it writes a line at each fifth of the work. */
final class CrowdProgressBar implements Consumer<CrowdProgress>, AutoCloseable {
  private static final int COLUMNS = 78;
  private static final int PERCENT_PER_LINE = 20;

  private final String task;
  private final String step;
  private final PrintWriter err;
  private final @Nullable ProgressBar bar;
  private int linesLogged;

  /** {@code step} is what the task calls its rounds. */
  CrowdProgressBar(String task, String step, PrintWriter err) {
    this.task = task;
    this.step = step;
    this.err = err;
    bar =
        ComparisonProgress.isOnTerminal()
            ? new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(100)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(250)
                .setConsumer(
                    new DelegatingProgressBarConsumer(
                        line -> err.append('\r').append(line).flush(), COLUMNS))
                .build()
            : null;
  }

  @Override
  public void accept(CrowdProgress progress) {
    int percent = (int) (100 * progress.share());
    String stage =
        (progress.whatIf() ? "what-if, " : "")
            + (progress.round() == 0 ? "first plans" : step + " " + progress.round());
    if (bar != null) {
      bar.stepTo(percent).setExtraMessage(stage);
    } else if (percent / PERCENT_PER_LINE > linesLogged) {
      linesLogged = percent / PERCENT_PER_LINE;
      err.append(task + " " + percent + "%: " + stage + System.lineSeparator()).flush();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      err.println();
    }
  }
}
