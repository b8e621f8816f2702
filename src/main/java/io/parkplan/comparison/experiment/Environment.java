package io.parkplan.comparison.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Where and how some runs were made. It names neither the host nor the user, as reports get
 * published.
 */
public record Environment(
    String date,
    String command,
    long warmUpMillis,
    String machine,
    String java,
    Map<String, String> versions) {
  private static final Pattern LIBRARY =
      Pattern.compile("(timefold-solver-core|jenetics|ortools-java)-(\\d[\\w.]*)\\.jar");
  private static final Path CPU_INFO = Path.of("/proc/cpuinfo");

  public static Environment current(String command, Duration warmUp) {
    Runtime runtime = Runtime.getRuntime();
    return new Environment(
        LocalDate.now(ZoneOffset.UTC).toString(),
        command,
        warmUp.toMillis(),
        "%s, %d cores, %s"
            .formatted(processor(), runtime.availableProcessors(), System.getProperty("os.name")),
        "%s %s, heap up to %d MB"
            .formatted(
                System.getProperty("java.vm.name"), Runtime.version(), runtime.maxMemory() >> 20),
        libraryVersions());
  }

  private static String processor() {
    String architecture = System.getProperty("os.arch");
    try (Stream<String> lines = Files.lines(CPU_INFO)) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    } catch (IOException | UncheckedIOException notLinux) {
      return architecture;
    }
  }

  /** Read from the names of the solvers' jars, as not all of them have it in their manifest. */
  private static Map<String, String> libraryVersions() {
    Map<String, String> versions = new LinkedHashMap<>();
    String own = Environment.class.getPackage().getImplementationVersion();
    versions.put("parkplan", Objects.requireNonNullElse(own, "(unpackaged build)"));
    ClassLoader loader = Environment.class.getClassLoader();
    for (String resource :
        List.of(
            "ai/timefold/solver/core/api/solver/Solver.class",
            "io/jenetics/Gene.class",
            "com/google/ortools/Loader.class")) {
      Matcher jar = LIBRARY.matcher(String.valueOf(loader.getResource(resource)));
      if (jar.find()) {
        versions.put(jar.group(1), jar.group(2));
      }
    }
    return versions;
  }
}
