package io.parkplan.io.importer;

import static org.assertj.core.api.Assertions.catchThrowable;

import io.parkplan.Planner;
import io.parkplan.io.PlanFiles;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.Source;
import io.parkplan.lookup.Lookup;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import io.parkplan.testing.Logs;
import io.parkplan.testing.MixedProblems;
import io.parkplan.testing.Parks;
import io.parkplan.waits.Revision;
import io.parkplan.waits.WaitForecast;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damaged files of every kind give a result or a clear error, and nothing else. {@code
 * -Dparkplan.fuzz=N} tries more.
 */
class FuzzTest {
  private static final List<String> SCRAPS =
      List.of(
          "",
          "0",
          "-1",
          "1e999",
          "99999999999999999999",
          "NaN",
          "null",
          "\"",
          ",",
          ";",
          "\n",
          ":",
          "{}",
          "[]",
          "true",
          "03:59",
          "27:99",
          "closed",
          "9999-12-31",
          "0000-00-00",
          "+25:00",
          "\0",
          "é",
          "Total",
          "entrance",
          "Single Rider",
          "@",
          "=");
  private static final Pattern TOKEN = Pattern.compile("\"[^\"\\n]*\"|[\\w.]+|[^\\w\\s]|\\n");
  private static final int TRIES = Integer.getInteger("parkplan.fuzz", 60);

  private static byte[] damage(byte[] whole, Random random) {
    String text = new String(whole, StandardCharsets.ISO_8859_1);
    for (int cuts = 1 + random.nextInt(3); cuts > 0 && !text.isBlank(); cuts--) {
      List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
      if (tokens.isEmpty()) {
        break;
      }
      MatchResult token = tokens.get(random.nextInt(tokens.size()));
      String scrap =
          random.nextBoolean()
              ? SCRAPS.get(random.nextInt(SCRAPS.size()))
              : tokens.get(random.nextInt(tokens.size())).group();
      boolean quoted =
          token.group().startsWith("\"") && !scrap.startsWith("\"") && random.nextBoolean();
      text =
          text.substring(0, token.start())
              + (quoted ? "\"" + scrap + "\"" : scrap)
              + (random.nextInt(30) == 0 ? "" : text.substring(token.end()));
    }
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  private static byte[] damageAPart(byte[] workbook, Random random) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook));
        ZipOutputStream zip = new ZipOutputStream(out)) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        zip.putNextEntry(new ZipEntry(entry.getName()));
        zip.write(random.nextInt(4) == 0 ? damage(in.readAllBytes(), random) : in.readAllBytes());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  private static void fuzz(byte[] whole, Consumer<byte[]> reader) {
    Random random = new Random(1);
    for (int i = 0; i < TRIES; i++) {
      byte[] damaged =
          whole[0] == 'P' && whole[1] == 'K' ? damageAPart(whole, random) : damage(whole, random);
      Throwable thrown = catchThrowable(() -> reader.accept(damaged));
      if (thrown != null
          && !(thrown instanceof InvalidInputException
              && !thrown.getMessage().contains("Exception"))) {
        throw new AssertionError(
            thrown.getStackTrace()[0] + " on:\n" + new String(damaged, StandardCharsets.ISO_8859_1),
            thrown);
      }
    }
  }

  static Stream<Path> files() {
    return Arrays.stream(Cases.FOLDER.toFile().listFiles())
        .flatMap(folder -> Arrays.stream(folder.listFiles()))
        .map(File::toPath)
        .filter(file -> !file.endsWith("park.json"))
        .sorted();
  }

  @ParameterizedTest
  @MethodSource("files")
  void importers(Path file) throws IOException {
    String name = file.getFileName().toString();
    List<ImportFormat> formats =
        name.equals("queue-times.json")
            ? List.of(ImportFormat.QUEUE_TIMES)
            : name.endsWith(".json")
                ? List.of(ImportFormat.THEMEPARKS)
                : List.of(ImportFormat.CSV, ImportFormat.HISTORY);
    Problem park = ProblemFiles.read(Cases.folder(8).resolve("park.json"));
    for (ImportFormat format : formats) {
      fuzz(
          Files.readAllBytes(file),
          bytes ->
              ProblemFiles.toJson(
                  Importer.read(
                          format,
                          List.of(Source.of(name, bytes)),
                          bytes.length % 2 == 0 ? null : park,
                          Imports.options())
                      .problem()));
    }
    fuzz(
        Files.readAllBytes(file),
        bytes ->
            Revision.of(
                park.withObserved(
                    SignReader.read(
                        List.of(Source.of(name, bytes)),
                        park,
                        Imports.options(),
                        new ArrayList<>()))));
  }

  @Test
  void instances() {
    fuzz(
        "4 1 2 1\n0 200\n0 40 50 0 0 0 0 0 236\n1 45 68 90 10 1 1 1 12 67\n2 45 70 9 30 1 1 1 25 87\n"
            .getBytes(StandardCharsets.UTF_8),
        bytes ->
            Importer.read(
                ImportFormat.OPTW, List.of(Source.of("a.txt", bytes)), null, Imports.options()));
    for (String walks :
        List.of(
            "EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 6 8",
            "EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 2 3")) {
      fuzz(
          ("NAME: a\nDIMENSION: 3\nCOST_LIMIT: 20\nEDGE_WEIGHT_TYPE: "
                  + walks
                  + "\nNODE_SCORE_SECTION\n1 0\n2 5\n3 7\nEOF\n")
              .getBytes(StandardCharsets.UTF_8),
          bytes ->
              Importer.read(
                  ImportFormat.OPLIB,
                  List.of(Source.of("a.oplib", bytes)),
                  null,
                  Imports.options()));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void problemsPlansAndRoutes(long seed) {
    Problem problem =
        WaitForecast.of(
                MixedProblems.withSideLines(seed, 3),
                Map.of("a0", Logs.of(2, (ago, minute) -> 10)),
                Logs.TODAY)
            .problem()
            .withObserved(List.of(Logs.sign("09:00", "a1", 5)));
    fuzz(
        ProblemFiles.toJson(problem).getBytes(StandardCharsets.UTF_8),
        bytes -> Planner.create().evaluate(ProblemFiles.read(bytes, ""), List.of()));
    fuzz(
        PlanFiles.toJson(Planner.create().evaluate(problem, Parks.route("a0", "a1:paid")))
            .getBytes(StandardCharsets.UTF_8),
        bytes -> PlanFiles.read(bytes, ""));
    fuzz(
        "a0:paid@10:30,a1@11:00,a2:single".getBytes(StandardCharsets.UTF_8),
        bytes -> Lookup.of(problem).route(new String(bytes, StandardCharsets.UTF_8)));
  }
}
