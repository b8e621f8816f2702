package io.parkplan.io.importer;

import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.Attraction;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import io.parkplan.testing.Parks;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs imports on text, with options spelled as on the command line but without dashes. */
public final class Imports {
  /** Half a minute after the test feeds' newest update. */
  static final Instant NOW = Instant.parse("2027-05-01T18:00:30Z");

  private Imports() {}

  public static Source file(String name, String text) {
    return Source.of(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public static ImportOptions options(String... settings) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String setting : settings) {
      String[] parts = setting.split(" ", 2);
      values
          .computeIfAbsent(parts[0], name -> new ArrayList<>())
          .add(parts.length > 1 ? parts[1] : "");
    }
    return ImportOptions.of(values).withClock(Clock.fixed(NOW, ZoneOffset.UTC));
  }

  public static Imported read(
      ImportFormat format, @Nullable Problem into, String text, String... settings) {
    return Importer.read(format, List.of(file("input.txt", text)), into, options(settings));
  }

  public static Imported all(ImportFormat format, String... texts) {
    return Importer.read(
        format,
        Arrays.stream(texts).map(text -> file("input.txt", text)).toList(),
        null,
        options());
  }

  public static Imported csv(String text, String... settings) {
    return read(ImportFormat.CSV, null, text, settings);
  }

  public static Attraction ride(Imported imported, String id) {
    return imported.problem().park().attraction(id).orElseThrow();
  }

  public static double waitAt(Imported imported, String id, String time) {
    return ride(imported, id).standby().minutesAt(ParkTime.of(Parks.at(time)));
  }

  public static Window window(String from, String to) {
    return new Window(Parks.at(from), Parks.at(to));
  }

  public static String warnings(Imported imported) {
    return String.join("\n", imported.warnings());
  }
}
