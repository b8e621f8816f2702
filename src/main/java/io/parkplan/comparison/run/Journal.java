package io.parkplan.comparison.run;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.parkplan.comparison.experiment.Design;
import io.parkplan.comparison.experiment.Environment;
import io.parkplan.comparison.experiment.RecordJson;
import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.comparison.experiment.RunTrace;
import io.parkplan.model.InvalidInputException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file of finished runs, one JSON object a line. A heading line describes the experiment and the
 * machine, and the runs after it belong to it. A last line without a line end was cut off by a
 * crash, or is being written, and is ignored.
 */
final class Journal implements AutoCloseable {
  static final String EXTENSION = ".jsonl";

  private record Heading(int formatVersion, Design design, Environment environment) {}

  private final FileChannel channel;
  private @Nullable Heading unwritten;

  private Journal(FileChannel channel, Heading heading) {
    this.channel = channel;
    unwritten = heading;
  }

  /** Opens a journal to add to it, and keeps other processes from doing the same. */
  static Journal open(Path file, Design design, Environment environment) throws IOException {
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    if (isBusy(channel)) {
      channel.close();
      throw new InvalidInputException(
          file.toString(),
          "another comparison is writing here; wait for it, or give another --out");
    }
    int end = endOfLastLine(Channels.newInputStream(channel).readAllBytes());
    channel.truncate(end).position(end);
    return new Journal(channel, new Heading(RecordJson.FORMAT_VERSION, design, environment));
  }

  private static boolean isBusy(FileChannel channel) {
    try {
      return channel.tryLock() == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException noLocks) {
      // The shared file systems of clusters often have no locks.
      return false;
    }
  }

  /** Saves a run. The heading goes with the first, so that a failed start leaves no trace. */
  void add(RunResult run) throws IOException {
    String text = (unwritten == null ? "" : line(unwritten)) + line(run);
    unwritten = null;
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(text);
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  /** The text of a journal that holds these sections. */
  static String write(List<JournalSection> sections) {
    StringBuilder text = new StringBuilder();
    for (JournalSection section : sections) {
      text.append(
          line(new Heading(RecordJson.FORMAT_VERSION, section.design(), section.environment())));
      section.runs().forEach(run -> text.append(line(run)));
    }
    return text.toString();
  }

  static List<JournalSection> read(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    List<String> lines =
        new String(bytes, 0, endOfLastLine(bytes), StandardCharsets.UTF_8).lines().toList();
    List<JournalSection> sections = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) {
        readLine(lines.get(i), file, file + ", line " + (i + 1), sections);
      }
    }
    return sections;
  }

  private static void readLine(
      String line, Path file, String place, List<JournalSection> sections) {
    try {
      JsonNode entry = RecordJson.MAPPER.readTree(line);
      if (entry.path("formatVersion").asInt() > RecordJson.FORMAT_VERSION) {
        throw new InvalidInputException(place, "a later release wrote this; upgrade Parkplan");
      }
      addLaterFields(entry);
      if (entry.has("formatVersion") || sections.isEmpty()) {
        Heading heading = RecordJson.MAPPER.treeToValue(entry, Heading.class);
        sections.add(
            new JournalSection(file, heading.design(), heading.environment(), new ArrayList<>()));
      } else {
        sections
            .get(sections.size() - 1)
            .runs()
            .add(RecordJson.MAPPER.treeToValue(entry, RunResult.class));
      }
    } catch (JacksonException e) {
      throw new InvalidInputException(
          place, "is damaged; delete the line to make that run again, or start over with --fresh");
    }
  }

  /** Release 1.0 wrote no traces, and no word on whose search an engine is. */
  private static void addLaterFields(JsonNode entry) {
    for (JsonNode engine : entry.path("design").path("engines")) {
      if (engine instanceof ObjectNode competitor) {
        competitor.putIfAbsent("search", TextNode.valueOf(""));
      }
    }
    if (entry.has("key") && entry instanceof ObjectNode run) {
      run.putIfAbsent("trace", RecordJson.MAPPER.valueToTree(RunTrace.NONE));
    }
  }

  private static String line(Object entry) {
    return RecordJson.write(entry) + "\n";
  }

  private static int endOfLastLine(byte[] bytes) {
    int end = bytes.length;
    while (end > 0 && bytes[end - 1] != '\n') {
      end--;
    }
    return end;
  }
}
