package io.parkplan.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Replays the OPTW routes of a comparison on the original files, in decimal arithmetic. It shares
 * no code with the importer or the evaluator, so that a new best value does not rest on them alone.
 *
 * <pre>./benchmark Replay OPTW_FOLDER RUNS_CSV</pre>
 */
public final class ReplayBenchmark {
  private record Node(
      BigDecimal x,
      BigDecimal y,
      BigDecimal service,
      BigDecimal score,
      BigDecimal open,
      BigDecimal close) {
    static Node parse(String line) {
      List<BigDecimal> cells = Stream.of(line.strip().split("\\s+")).map(BigDecimal::new).toList();
      int last = cells.size() - 1;
      return new Node(
          cells.get(1),
          cells.get(2),
          cells.get(3),
          cells.get(4),
          cells.get(last - 1),
          cells.get(last));
    }

    BigDecimal distanceTo(Node other, int decimals) {
      BigDecimal squared = x.subtract(other.x).pow(2).add(y.subtract(other.y).pow(2));
      return squared.sqrt(MathContext.DECIMAL128).setScale(decimals, RoundingMode.DOWN);
    }
  }

  private ReplayBenchmark() {}

  /** Prints each run that does not hold up, and fails if there is one. */
  public static void main(String[] args) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    int replayed = 0;
    int wrong = 0;
    try (CSVParser runs = CSVParser.parse(Files.readString(Path.of(args[1])), format)) {
      for (CSVRecord run : runs) {
        Path instance = Path.of(args[0], run.get("problem") + ".txt");
        if (Files.exists(instance)) {
          replayed++;
          BigDecimal claimed = new BigDecimal(run.get("fitness"));
          if (score(instance, run.get("route"))
              .filter(score -> score.compareTo(claimed) == 0)
              .isEmpty()) {
            wrong++;
            System.out.println("does not hold up: " + run.toList());
          }
        }
      }
    }
    System.out.println(replayed + " routes replayed, " + wrong + " wrong");
    System.exit(replayed > 0 && wrong == 0 ? 0 : 1);
  }

  /** Empty if the route repeats a node, misses a window or is back too late. */
  private static Optional<BigDecimal> score(Path instance, String route) throws IOException {
    List<Node> nodes =
        Files.readAllLines(instance).stream()
            .filter(line -> !line.isBlank())
            .skip(2)
            .map(Node::parse)
            .toList();
    int decimals = instance.getFileName().toString().startsWith("pr") ? 2 : 1;
    Node here = nodes.get(0);
    BigDecimal time = here.open();
    BigDecimal score = BigDecimal.ZERO;
    Set<String> seen = new HashSet<>();
    for (String id : (route.isEmpty() ? "0" : route + ",0").split(",", -1)) {
      Node next = nodes.get(Integer.parseInt(id));
      BigDecimal start = time.add(here.distanceTo(next, decimals)).max(next.open());
      if (!seen.add(id) || start.compareTo(next.close()) > 0) {
        return Optional.empty();
      }
      time = start.add(next.service());
      score = score.add(next.score());
      here = next;
    }
    return Optional.of(score);
  }
}
