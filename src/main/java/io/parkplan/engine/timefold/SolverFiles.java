package io.parkplan.engine.timefold;

import io.parkplan.engine.timefold.bridge.SolverSetup;
import io.parkplan.engine.timefold.model.ExtraConstraints;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.xml.sax.SAXParseException;

/**
 * Loads an engine's configuration files. A file is read for every run, so that an edit takes effect
 * at once, but a factory is built only for a text that is new.
 */
final class SolverFiles {
  private static final int MOST_KEPT = 16;
  private static final int MOST_BYTES = 1 << 20;

  private final String resource;
  private final List<ExtraConstraints> extras;
  private final Map<String, SolverSetup> byText = new LinkedHashMap<>();
  private volatile boolean bundledBuilt;

  SolverFiles(String engine, List<ExtraConstraints> extras) {
    resource = "io/parkplan/solver-config/" + engine + ".xml";
    this.extras = extras;
  }

  SolverSetup bundled() {
    try (InputStream in = SolverFiles.class.getClassLoader().getResourceAsStream(resource)) {
      String xml =
          new String(Objects.requireNonNull(in, resource).readAllBytes(), StandardCharsets.UTF_8);
      SolverSetup setup =
          extras.isEmpty() ? TimefoldVersion.guardStrictly(() -> build(xml)) : build(xml);
      bundledBuilt = true;
      return setup;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  boolean isBundledBuilt() {
    return bundledBuilt;
  }

  List<ExtraConstraints> extras() {
    return extras;
  }

  /** Works with a user's file, and blames it for whatever Timefold refuses. */
  <T> T with(Path file, Function<SolverSetup, T> work) {
    try {
      return work.apply(read(file));
    } catch (IllegalArgumentException | IllegalStateException | UnsupportedOperationException e) {
      throw refusal(file, e);
    }
  }

  private SolverSetup read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InvalidInputException(file.toString(), "is larger than 1 MB; give a solver XML");
      }
      return build(TextFiles.decode(bytes, file.toString()).strip());
    } catch (IOException e) {
      throw new InvalidInputException(
          file.toString(),
          "cannot be read; give the path of a solver XML, such as a copy of one in solver-config/");
    }
  }

  private synchronized SolverSetup build(String xml) {
    if (!byText.containsKey(xml) && byText.size() == MOST_KEPT) {
      byText.remove(byText.keySet().iterator().next());
    }
    return byText.computeIfAbsent(xml, text -> new SolverSetup(text, extras));
  }

  /** Turns Timefold's complaint about a user's file into one that names the file. */
  private static InvalidInputException refusal(Path file, RuntimeException complaint) {
    if (complaint instanceof InvalidInputException invalid) {
      return invalid;
    }
    Throwable cause = complaint;
    while (cause.getCause() != null && !(cause.getCause() instanceof ClassNotFoundException)) {
      cause = cause.getCause();
    }
    String line =
        cause instanceof SAXParseException parse && parse.getLineNumber() > 0
            ? ", line " + parse.getLineNumber()
            : "";
    return new InvalidInputException(
        file + line,
        "Timefold refuses this configuration: "
            + String.valueOf(cause.getMessage()).replaceAll("\\s+", " ")
            + " Compare it with the files in solver-config/.");
  }
}
