package io.parkplan.cli.study;

import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.comparison.run.ResultFolder;
import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** Shows a bar on a terminal. In a log it writes a line at each tenth of the runs. */
final class ComparisonProgress implements ResultFolder.Observer, AutoCloseable {
  private static final int COLUMNS = 78;
  private static final int LINES_IN_A_LOG = 10;

  private final PrintWriter err;
  private final boolean onTerminal;
  private @Nullable ProgressBar bar;
  private long done;
  private long total;

  ComparisonProgress(PrintWriter err, boolean onTerminal) {
    this.err = err;
    this.onTerminal = onTerminal;
  }

  /** From Java 22 on, a console may exist without a terminal, and has a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  static boolean isOnTerminal() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  @Override
  public void started(int saved, int runs) {
    done = saved;
    total = runs;
    if (saved > 0) {
      err.println("Resuming: " + saved + " of " + runs + " runs are already saved.");
    }
    if (onTerminal && saved < runs) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("Runs")
              .setInitialMax(runs)
              .startsFrom(saved, Duration.ZERO)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(500)
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, COLUMNS))
              .build()
              .setExtraMessage("warming up");
    }
  }

  private void draw(String line) {
    err.print("\r" + line);
    err.flush();
  }

  @Override
  public void finished(RunResult run) {
    done++;
    if (bar != null) {
      bar.setExtraMessage("").step();
    } else if (done * LINES_IN_A_LOG / total > (done - 1) * LINES_IN_A_LOG / total) {
      err.println(done + " of " + total + " runs");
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
