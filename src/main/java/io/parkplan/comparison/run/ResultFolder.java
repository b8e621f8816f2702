package io.parkplan.comparison.run;

import io.parkplan.comparison.experiment.Design;
import io.parkplan.comparison.experiment.Environment;
import io.parkplan.comparison.experiment.RunResult;
import io.parkplan.comparison.experiment.Shard;
import io.parkplan.comparison.output.Results;
import io.parkplan.model.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A comparison on disk: a journal for each shard, and the report and tables that follow from them.
 * Shards may share one folder while they run.
 */
public final class ResultFolder {
  private static final String MERGED = "merged" + Journal.EXTENSION;

  /** Hears how a comparison gets on. */
  public interface Observer {
    /** So many of the shard's runs are already saved, and the rest follow after the warm-up. */
    void started(int saved, int total);

    /** A run has ended and is saved. */
    void finished(RunResult run);
  }

  private final Path folder;
  private final Path journals;

  /** The folder need not exist yet. */
  public ResultFolder(Path folder) {
    this.folder = folder;
    journals = folder.resolve("journal");
  }

  /** Forgets all saved runs. */
  public void clear() throws IOException {
    for (Path file : journalFiles()) {
      Files.delete(file);
    }
  }

  /**
   * Makes those of a shard's runs that are not saved yet, then writes the report on all that are.
   *
   * @param command what the report names as the way to repeat it
   * @throws InvalidInputException if the saved runs used one of the names for something else
   */
  public Results run(
      Runner runner, Shard shard, String command, Observer observer, BooleanSupplier cancelled)
      throws IOException {
    Set<RunResult.Key> saved =
        results(runner.design(), sections()).runs().stream()
            .map(RunResult::key)
            .collect(Collectors.toSet());
    List<RunResult.Key> all = runner.schedule(shard);
    List<RunResult.Key> open = all.stream().filter(key -> !saved.contains(key)).toList();
    Files.createDirectories(journals);
    Path file =
        journals.resolve("shard-" + shard.number() + "-of-" + shard.count() + Journal.EXTENSION);
    try (Journal journal = Journal.open(file, runner.design(), runner.environment(command))) {
      observer.started(all.size() - open.size(), all.size());
      runner.execute(
          open,
          run -> {
            try {
              journal.add(run);
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            observer.finished(run);
          },
          cancelled);
    }
    return publish(results(runner.design(), sections()));
  }

  /**
   * Copies the runs of other folders into this one, and writes the report on all that it then has.
   *
   * @throws InvalidInputException if a folder has no runs, or two use a name for different things
   */
  public Results merge(List<ResultFolder> sources) throws IOException {
    List<JournalSection> all = new ArrayList<>(sections());
    Path merged = journals.resolve(MERGED);
    List<JournalSection> copies =
        new ArrayList<>(Files.exists(merged) ? Journal.read(merged) : List.of());
    for (ResultFolder source : sources) {
      List<JournalSection> theirs = source.sections();
      if (theirs.isEmpty()) {
        throw new InvalidInputException(
            source.folder.toString(), "has no saved runs; give a folder that compare wrote");
      }
      for (JournalSection section : theirs) {
        if (all.stream().noneMatch(section::isCopyOf)) {
          all.add(section);
          copies.add(section);
        }
      }
    }
    // Later sections come first, so that the latest title and best-known values hold.
    Design union =
        all.stream().map(JournalSection::design).reduce((a, b) -> b.union(a)).orElseThrow();
    Results results = results(union, all);
    if (!copies.isEmpty()) {
      Files.createDirectories(journals);
      replace(merged, Journal.write(copies));
    }
    return publish(results);
  }

  private static Results results(Design design, List<JournalSection> sections) {
    Set<RunResult.Key> wanted = design.keys().collect(Collectors.toSet());
    Set<Environment> environments = new LinkedHashSet<>();
    List<RunResult> runs = new ArrayList<>();
    for (JournalSection section : sections) {
      Optional<String> conflict = section.design().conflictWith(design);
      if (conflict.isPresent()) {
        throw new InvalidInputException(
            section.source().toString(),
            "holds runs of another experiment, in which %s; give another --out, or compare --fresh to discard them"
                .formatted(conflict.get()));
      }
      for (RunResult run : section.runs()) {
        if (wanted.remove(run.key())) {
          runs.add(run);
          environments.add(section.environment());
        }
      }
    }
    return new Results(design, List.copyOf(environments), runs);
  }

  private List<JournalSection> sections() throws IOException {
    List<JournalSection> sections = new ArrayList<>();
    for (Path file : journalFiles()) {
      sections.addAll(Journal.read(file));
    }
    return sections;
  }

  private List<Path> journalFiles() throws IOException {
    if (!Files.isDirectory(journals)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(journals)) {
      return files.filter(file -> file.toString().endsWith(Journal.EXTENSION)).sorted().toList();
    }
  }

  private Results publish(Results results) throws IOException {
    for (Map.Entry<String, String> file : results.files().entrySet()) {
      replace(folder.resolve(file.getKey()), file.getValue());
    }
    return results;
  }

  /** Shards that end together must not interleave their writes. */
  private static void replace(Path file, String text) throws IOException {
    Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
    try {
      Files.writeString(draft, text);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
