package io.parkplan.benchmark;

import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.Importer;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOption;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Times {@code import history} on generated logs: {@code JAVA_OPTS=-Xmx512m ./benchmark import
 * [ROWS]}. It fails if a million rows would take more than ten seconds.
 */
public final class ImportBenchmark {
  private static final int RIDES = 40;
  private static final int POSTINGS_A_DAY = 144;
  private static final double SECONDS_A_MILLION = 10;

  private ImportBenchmark() {}

  /** Runs the long log first, so that it meets a cold JVM as a user's would. */
  public static void main(String[] args) throws IOException {
    int rows = args.length > 0 ? Integer.parseInt(args[0]) : 1_000_000;
    System.out.printf(
        Locale.ROOT,
        "Heap limit %d MB%n%n| Log | Rows | File MB | Seconds | CPU seconds | Peak heap MB"
            + " |%n|---|---|---|---|---|---|%n",
        Runtime.getRuntime().maxMemory() >> 20);
    Random random = new Random(1);
    String names =
        IntStream.range(0, RIDES).mapToObj(ride -> "Ride " + ride).collect(Collectors.joining(","));
    boolean met =
        measure(
            "long, UTC, a new time in every row",
            rows,
            "observedAt,ride,waitMinutes,status",
            row ->
                time(row / RIDES).plusSeconds(row % RIDES).minusHours(9).toInstant(ZoneOffset.UTC)
                    + ",Ride "
                    + row % RIDES
                    + ","
                    + 5 * random.nextInt(30)
                    + ",OPERATING");
    met &=
        measure(
            "wide, " + RIDES + " waits in every row",
            rows,
            "time," + names,
            row ->
                time(row)
                    + random
                        .ints(RIDES, 1, 30)
                        .mapToObj(wait -> "," + 5 * wait)
                        .collect(Collectors.joining()));
    System.exit(met ? 0 : 1);
  }

  /** Every five minutes from 09:00 to 21:00. */
  private static LocalDateTime time(int posting) {
    return LocalDateTime.of(2005, 1, 1, 9, 0)
        .plusDays(posting / POSTINGS_A_DAY)
        .plusMinutes(5L * (posting % POSTINGS_A_DAY));
  }

  private static boolean measure(String label, int rows, String header, IntFunction<String> row)
      throws IOException {
    Path log = Files.createTempFile("waits", ".csv");
    try {
      try (BufferedWriter out = Files.newBufferedWriter(log)) {
        out.write(header + "\n");
        for (int i = 0; i < rows; i++) {
          out.write(row.apply(i) + "\n");
        }
      }
      long start = System.nanoTime();
      long cpuStart = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Imported imported =
          Importer.read(
              ImportFormat.HISTORY,
              List.of(Source.of(log)),
              null,
              ImportOptions.NONE.with(ImportOption.TIME_ZONE, "Asia/Tokyo"));
      double seconds = (System.nanoTime() - start) / 1e9;
      double cpuSeconds =
          (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - cpuStart) / 1e9;
      long peak =
          ManagementFactory.getMemoryPoolMXBeans().stream()
              .filter(pool -> pool.getType() == MemoryType.HEAP)
              .mapToLong(pool -> pool.getPeakUsage().getUsed())
              .sum();
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %d | %.1f | %.1f | %d |%n",
          label,
          rows,
          Files.size(log) >> 20,
          seconds,
          cpuSeconds,
          peak >> 20);
      return imported.problem().park().attractions().size() == RIDES
          && seconds <= SECONDS_A_MILLION * Math.max(1, rows / 1e6);
    } finally {
      Files.delete(log);
    }
  }
}
