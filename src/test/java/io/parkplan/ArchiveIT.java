package io.parkplan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Unpacks the archive outside the checkout, in a path with a space, and runs it from elsewhere. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ArchiveIT {
  private static final String VERSION = System.getProperty("parkplan.version");

  @TempDir private static Path scratch;
  private static Path home;
  private static Path work;

  @BeforeAll
  static void unpack() throws IOException {
    Path folder = scratch.resolve("my tools");
    try (ZipFile zip = new ZipFile("target/parkplan-" + VERSION + "-bin.zip")) {
      for (ZipEntry entry : zip.stream().filter(each -> !each.isDirectory()).toList()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    home = folder.resolve("parkplan-" + VERSION);
    work = Files.createDirectory(scratch.resolve("my work"));
  }

  private static Process start(String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", home.resolve("bin/parkplan").toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(work.toFile());
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder.redirectError(scratch.resolve("errors").toFile()).start();
  }

  private static String errors() throws IOException {
    return Files.readString(scratch.resolve("errors"));
  }

  private static String run(int status, String... args) throws Exception {
    Process process = start(args);
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    int actual = process.waitFor();
    assertThat(actual).as(errors()).isEqualTo(status);
    return output;
  }

  /** Runs a command whose arguments have no spaces. */
  private static String run(String line) throws Exception {
    return run(0, line.split(" "));
  }

  @Test
  void generatesPlansAndEvaluatesQuietly() throws Exception {
    Files.writeString(work.resolve("my park.json"), run("generate --attractions 12 --seed 1"));

    assertThat(run(0, "plan", "my park.json", "--effort", "2000")).contains("Fitness");
    assertThat(errors()).isEmpty();
    assertThat(run(0, "evaluate", "my park.json", "--route", "a1,a2", "--no-compare"))
        .contains("a2");
    assertThat(run("--version")).isEqualTo("parkplan " + VERSION + "\n");
  }

  @Test
  void passesOnTheExitStatus() throws Exception {
    assertThat(run(2, "plan", "missing.json")).isEmpty();
    assertThat(errors()).contains("missing.json").doesNotContain("Exception");
  }

  @Test
  void comparesAndMerges() throws Exception {
    run("compare disneysea-28 --engines timefold,pga --runs 2 --effort 1000 --out compared");
    run("merge compared --out merged");

    assertThat(work.resolve("merged/report.html")).isNotEmptyFile();
  }

  @Test
  void runsTimefoldsBenchmarker() throws Exception {
    run("benchmarker disneysea-28 --time 100ms --out benchmarked");

    assertThat(work.resolve("benchmarked")).isDirectoryRecursivelyContaining("glob:**index.html");
  }

  @Test
  void importsAndBacktests() throws Exception {
    Files.writeString(work.resolve("rides.csv"), "name,x,y\ndrop,60,0\nflume,0,80\n");
    StringBuilder log = new StringBuilder("date,time,drop,flume\n");
    for (int day = 1; day <= 4; day++) {
      for (int hour = 9; hour <= 20; hour++) {
        log.append("2027-05-0" + day + "," + hour + ":00,10,20\n");
      }
    }
    Files.writeString(work.resolve("waits.csv"), log);

    run("import csv rides.csv --out imported.json");

    assertThat(run("list imported.json")).contains("flume");
    assertThat(run("backtest waits.csv --problem imported.json --effort 50 --format csv"))
        .contains("2027-05-04");
  }

  @Test
  void forecastsACrowd() throws Exception {
    run("crowd harbour-lights --guests example --cohorts 8 --rounds 2 --out forecast");

    assertThat(work.resolve("forecast/load.csv")).content().contains("guests_boarding");
  }

  @Test
  void servesTheDashboard() throws Exception {
    Process server = start("serve", "--port", "0", "--data", "my data");
    try {
      Matcher address = Pattern.compile("http://(localhost|127.0.0.1):\\d+").matcher("");
      BufferedReader lines = server.inputReader();
      String said = "";
      while (!address.reset(said + errors()).find()) {
        assertThat(server.isAlive()).as(errors()).isTrue();
        said += lines.ready() ? lines.readLine() : "";
        Thread.sleep(100);
      }
      HttpResponse<String> page =
          HttpClient.newHttpClient()
              .send(
                  HttpRequest.newBuilder(URI.create(address.group() + "/")).build(),
                  HttpResponse.BodyHandlers.ofString());

      assertThat(page.statusCode()).isEqualTo(200);
      assertThat(page.body()).contains("Parkplan");
      assertThat(work.resolve("my data")).isNotEmptyDirectory();
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  @Test
  void theWindowsLauncherHasWindowsLineEnds() throws IOException {
    assertThat(Files.readString(home.resolve("bin/parkplan.cmd"))).startsWith("@echo off\r\n");
  }
}
