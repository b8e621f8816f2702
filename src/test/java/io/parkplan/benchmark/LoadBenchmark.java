package io.parkplan.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.web.Api;
import io.parkplan.web.ServerProcess;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/**
 * Measures the packaged service on loopback: its start, a warm plan, and many clients at once.
 *
 * <p>Arguments: {@code [SECONDS [CLIENTS]]}, by default 120 and 32. It ends with status 1 if any
 * answer was wrong.
 */
public final class LoadBenchmark {
  private static final String PARK = "tokyo-disneysea";
  private static final int STARTS = 3;
  private static final int SEEDS = 30;
  private static final String SEARCH_TIME = "150ms";
  private static final int HEAP_SAMPLES = 4;

  private LoadBenchmark() {}

  public static void main(String[] args) throws Exception {
    System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
    Duration length = Duration.ofSeconds(args.length > 0 ? Long.parseLong(args[0]) : 120);
    int clients = args.length > 1 ? Integer.parseInt(args[1]) : 32;
    Path target = Path.of(System.getProperty("parkplan.root", ""), "target");
    if (!Files.isDirectory(target.resolve("quarkus-app"))) {
      throw new IllegalStateException("the app is not built; run ./parkplan version first");
    }
    measureStart(target);
    LoadClients load = new LoadClients(PARK);
    try (ServerProcess server =
        new ServerProcess(Files.createTempDirectory(target, "load"), Map.of())) {
      measureWarmPlan(server.api(), PARK);
      measureWarmPlan(server.api(), "disneysea-28");
      for (int i = 1; i <= HEAP_SAMPLES; i++) {
        load.run(server.api(), clients, length.dividedBy(HEAP_SAMPLES));
        print(
            "after %3d s: live heap %.1f MB",
            length.toSeconds() * i / HEAP_SAMPLES, liveMegabytes(server));
      }
    }
    print("%d clients: %s", clients, load.summary());
    System.exit(load.allRight() ? 0 : 1);
  }

  private static void measureStart(Path target) throws Exception {
    for (int i = 0; i < STARTS; i++) {
      Path data = Files.createTempDirectory(target, "load");
      long start = System.nanoTime();
      try (ServerProcess server = new ServerProcess(data, Map.of())) {
        server.api().get("/q/health/ready").expect(200);
        print(
            "start %d, on an empty folder: ready in %.1f s",
            i + 1, (System.nanoTime() - start) / 1e9);
        server.stop();
      }
    }
  }

  /** The reference is the best of the exact engine, a long search and the runs themselves. */
  private static void measureWarmPlan(Api api, String park) {
    String body = "{'park': '" + park + "'}";
    JsonNode exact = api.post("/api/plans?engine=exact&time=5s", body).expect(200).json();
    double[] fitness = new double[SEEDS];
    double[] millis = new double[SEEDS];
    double best = fitness(api.post("/api/plans?time=3s&seed=-1", body));
    for (int seed = 0; seed < SEEDS; seed++) {
      long start = System.nanoTime();
      Api.Reply reply = api.post("/api/plans?time=" + SEARCH_TIME + "&seed=" + seed, body);
      millis[seed] = (System.nanoTime() - start) / 1e6;
      fitness[seed] = fitness(reply);
    }
    Arrays.sort(millis);
    Arrays.sort(fitness);
    double known = Math.max(Math.max(best, exact.get("fitness").asDouble()), fitness[SEEDS - 1]);
    print(
        "%s, time=%s: round trip median %.0f ms, slowest %.0f ms; %d of %d within 0.1%% of %.4f"
            + " (%s), worst gap %.3f%%",
        park,
        SEARCH_TIME,
        millis[SEEDS / 2],
        millis[SEEDS - 1],
        Arrays.stream(fitness).filter(each -> each >= 0.999 * known).count(),
        SEEDS,
        known,
        exact.get("provenOptimal").asBoolean() ? "proven" : "best known",
        100 * (known - fitness[0]) / known);
  }

  private static double fitness(Api.Reply reply) {
    return reply.expect(200).json().get("fitness").asDouble();
  }

  /** A class histogram collects all garbage first, and ends with the total of what is left. */
  private static double liveMegabytes(ServerProcess server) throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    Process process = new ProcessBuilder(jcmd, "" + server.pid(), "GC.class_histogram").start();
    String histogram =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / 1e6;
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
