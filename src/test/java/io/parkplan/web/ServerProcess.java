package io.parkplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.web.http.Stopwatch;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged app in a process of its own, on a free loopback port. */
public final class ServerProcess implements AutoCloseable {
  private static final Pattern READY = Pattern.compile("ready on (http://\\S+)");
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Process process;
  private final Path log;

  /** Starts {@code serve} with that data folder and environment, and does not wait for it. */
  public ServerProcess(Path data, Map<String, String> environment) throws IOException {
    Path root = Path.of(System.getProperty("parkplan.root", ""));
    log = Files.createTempFile("parkplan-serve", ".log");
    String launcher = root.resolve("src/dist/bin/parkplan").toString();
    ProcessBuilder builder = new ProcessBuilder("sh", launcher, "serve", "--data", data.toString());
    builder.environment().keySet().removeIf(name -> name.startsWith("PARKPLAN_"));
    builder.environment().put("PARKPLAN_APP", root.resolve("target/quarkus-app").toString());
    builder.environment().put("PARKPLAN_PORT", "0");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    String options = System.getProperty("parkplan.serverOptions", "");
    builder.environment().put("JAVA_OPTS", "-Xmx512m " + options);
    builder.environment().putAll(environment);
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
  }

  /** Waits until it listens, and gives its address. */
  public URI address() throws IOException, InterruptedException {
    Stopwatch watch = new Stopwatch();
    while (process.isAlive() && !watch.isPast(PATIENCE)) {
      Matcher ready = READY.matcher(log());
      if (ready.find()) {
        return URI.create(ready.group(1));
      }
      Thread.sleep(20);
    }
    throw new IllegalStateException("the server did not start:\n" + log());
  }

  public Api api() throws IOException, InterruptedException {
    return new Api(address());
  }

  public long pid() {
    return process.pid();
  }

  String log() throws IOException {
    return new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
  }

  /** Waits for it to end by itself. */
  int exitStatus() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).isTrue();
    return process.exitValue();
  }

  /** As Ctrl+C does. */
  public void stop() throws InterruptedException {
    process.destroy();
    exitStatus();
  }

  /** As {@code kill -9} does. */
  void kill() {
    process.destroyForcibly().onExit().join();
  }

  @Override
  public void close() {
    kill();
    log.toFile().delete();
  }
}
