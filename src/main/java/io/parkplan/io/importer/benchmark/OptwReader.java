package io.parkplan.io.importer.benchmark;

import io.parkplan.io.importer.input.Source;
import io.parkplan.model.Attraction;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Party;
import io.parkplan.model.Position;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads an orienteering instance with time windows: two header lines, then {@code id x y service
 * score ... open close} for the depot and each node.
 */
public final class OptwReader {
  private static final int USUAL_SECONDS_PER_UNIT = 10;
  private static final int LONGEST_DAY_SECONDS = 20 * 3600 - 1;
  private static final int LEAST_FIELDS = 7;

  private record Node(
      String id, Position.Planar position, double service, double score, int open, int close) {}

  private OptwReader() {}

  public static Problem read(String text, String source) {
    List<Node> nodes = nodes(NumberLine.of(text, source), source);
    Node depot = nodes.get(0);
    int seconds =
        Math.min(USUAL_SECONDS_PER_UNIT, LONGEST_DAY_SECONDS / Math.max(1, depot.close()));
    List<Attraction> attractions =
        nodes.stream().skip(1).map(node -> attraction(node, depot.close(), seconds)).toList();
    Problem problem =
        Orienteering.problem(
            Source.stem(source),
            clock(depot.close(), seconds),
            60.0 / seconds,
            depot.position(),
            attractions,
            distances(nodes));
    return depot.open() == 0
        ? problem
        : problem.withParty(Party.builder().arrive(clock(depot.open(), seconds)).build());
  }

  private static List<Node> nodes(List<NumberLine> lines, String source) {
    if (lines.size() < 4 || !lines.get(0).startsWithNumber()) {
      throw new InvalidInputException(
          source,
          "is not an OPTW instance; expected two header lines of numbers, then"
              + " \"id x y service score ... open close\" for the depot and each node");
    }
    int count = lines.get(0).whole(2, "number of nodes", 1, Orienteering.MAX_NODES);
    if (lines.size() - 3 != count) {
      throw lines
          .get(0)
          .error(
              "announces %s nodes besides the depot, but %s follow; check that the file is complete"
                  .formatted(count, lines.size() - 3));
    }
    return IntStream.rangeClosed(0, count).mapToObj(i -> node(lines.get(i + 2), i)).toList();
  }

  private static Node node(NumberLine line, int number) {
    int fields = Math.max(LEAST_FIELDS, line.words().size());
    if (line.number(0, "node number") != number) {
      throw line.error(
          "is node " + line.words().get(0) + "; nodes must be in order, with " + number + " here");
    }
    // Field 6 counts the visiting patterns that stand between it and the window.
    if (fields > LEAST_FIELDS && fields < 9 + line.amount(6, "number of patterns")) {
      throw line.error("ends before the time window; check that the file is complete");
    }
    int open = line.whole(fields - 2, "opening time", 0, LONGEST_DAY_SECONDS);
    return new Node(
        Integer.toString(number),
        new Position.Planar(line.number(1, "x coordinate"), line.number(2, "y coordinate")),
        line.amount(3, "service time"),
        line.amount(4, "score"),
        open,
        line.whole(fields - 1, "closing time", open, LONGEST_DAY_SECONDS));
  }

  private static Attraction attraction(Node node, int dayEnds, int seconds) {
    Attraction.Builder attraction =
        Attraction.builder(node.id(), node.service() * seconds / 60, node.score())
            .position(node.position());
    if (node.open() > dayEnds) {
      return attraction.closed(true).build();
    }
    LocalTime to = clock(Math.min(node.close(), dayEnds), seconds);
    return attraction.open(List.of(new Window(clock(node.open(), seconds), to))).build();
  }

  private static LocalTime clock(int units, int secondsPerUnit) {
    return Orienteering.OPENS.plusSeconds((long) units * secondsPerUnit);
  }

  /** Solomon's instances have whole coordinates and keep one decimal; Cordeau's keep two. */
  private static double[][] distances(List<Node> nodes) {
    boolean solomon =
        nodes.stream().map(Node::position).allMatch(at -> at.x() % 1 == 0 && at.y() % 1 == 0);
    double steps = solomon ? 10 : 100;
    double[][] distances = new double[nodes.size()][nodes.size()];
    for (int from = 0; from < nodes.size(); from++) {
      for (int to = 0; to < nodes.size(); to++) {
        double exact = nodes.get(from).position().metresTo(nodes.get(to).position());
        // The nudge keeps a distance of exactly 1.13 from being cut to 1.12 by binary rounding.
        distances[from][to] = Math.floor(exact * steps + 1e-9) / steps;
      }
    }
    return distances;
  }
}
