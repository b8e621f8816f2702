package io.parkplan.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Times whole processes of the launcher, and reads their peak memory from Linux.
 *
 * <p>{@code ./benchmark startup [COMMAND...]}; the default is {@code plan tokyo-disneysea}.
 */
public final class StartupBenchmark {
  private static final int RUNS = 7;
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

  private record Cost(double seconds, double megabytes) {}

  private StartupBenchmark() {}

  public static void main(String[] args) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("parkplan.root", "."), "parkplan").toString());
    command.addAll(args.length == 0 ? List.of("plan", "tokyo-disneysea") : List.of(args));
    run(command); // The first run builds.
    List<Cost> costs = new ArrayList<>();
    for (int i = 0; i < RUNS; i++) {
      costs.add(run(command));
    }
    double[] seconds = costs.stream().mapToDouble(Cost::seconds).sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%d runs: median %.2f s, slowest %.2f s, peak %.0f MB resident%n",
        RUNS,
        seconds[RUNS / 2],
        seconds[RUNS - 1],
        costs.stream().mapToDouble(Cost::megabytes).max().orElseThrow());
  }

  private static Cost run(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    long kilobytes = 0;
    while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
      kilobytes = Math.max(kilobytes, peakKilobytes(process));
    }
    if (process.exitValue() != 0) {
      throw new IllegalStateException(command + " ended with status " + process.exitValue());
    }
    return new Cost((System.nanoTime() - start) / 1e9, kilobytes / 1024.0);
  }

  /** The launcher replaces itself by Java, so they share a process id. 0 once it has ended. */
  private static long peakKilobytes(Process process) {
    try {
      Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
      return peak.find() ? Long.parseLong(peak.group(1)) : 0;
    } catch (IOException e) {
      return 0;
    }
  }
}
