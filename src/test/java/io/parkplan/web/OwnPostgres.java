package io.parkplan.web;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** A PostgreSQL server of a test's own, on a loopback port, which it can stop and start. */
final class OwnPostgres implements AutoCloseable {
  private final Path bin = binaries().orElseThrow();
  private final Path folder = Files.createTempDirectory("parkplan-postgres");
  private final int port = Programs.freePort();

  OwnPostgres() throws IOException, InterruptedException {
    if (isRoot()) {
      Programs.run("chown", "postgres", folder.toString());
    }
    run("initdb", "-U", "parkplan", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync");
    start();
  }

  /** Debian keeps them off the PATH. */
  static Optional<Path> binaries() {
    return Programs.find(
            "initdb",
            Stream.ofNullable(new File("/usr/lib/postgresql").listFiles())
                .flatMap(Arrays::stream)
                .map(version -> version + "/bin")
                .toArray(String[]::new))
        .map(Path::getParent);
  }

  private static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }

  private void run(String program, String... words) throws IOException, InterruptedException {
    Programs.run(
        Stream.of(
                isRoot() ? Stream.of("runuser", "-u", "postgres", "--") : Stream.<String>empty(),
                Stream.of(bin.resolve(program).toString(), "-D", folder.toString()),
                Stream.of(words))
            .flatMap(part -> part)
            .toArray(String[]::new));
  }

  String url() {
    return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=parkplan";
  }

  void start() throws IOException, InterruptedException {
    run(
        "pg_ctl",
        "-w",
        "-l",
        folder.resolve("log").toString(),
        "-o",
        "-F -h 127.0.0.1 -p " + port + " -k " + folder,
        "start");
  }

  void stop() throws IOException, InterruptedException {
    run("pg_ctl", "-w", "-m", "fast", "stop");
  }

  @Override
  public void close() throws IOException, InterruptedException {
    if (Files.exists(folder.resolve("postmaster.pid"))) {
      stop();
    }
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
  }
}
