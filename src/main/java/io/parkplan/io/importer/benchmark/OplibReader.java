package io.parkplan.io.importer.benchmark;

import io.parkplan.io.importer.input.Source;
import io.parkplan.model.Attraction;
import io.parkplan.model.Party;
import io.parkplan.model.Position;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import io.parkplan.model.Wish;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads an OPLib instance. The walking speed is set so that the cost limit takes exactly the day.
 *
 * <p>Published scores include the depot's. So the depot's node is a must-do at the entrance, open
 * only at the first instant: every feasible route collects it, and none can cut through it later.
 */
public final class OplibReader {
  private static final int DAY_MINUTES = 600;
  private static final Pattern KEYWORDS =
      Pattern.compile("(?im)^\\h*(COST_LIMIT|DIMENSION|EDGE_WEIGHT_TYPE)\\b");

  private OplibReader() {}

  public static boolean recognises(String text) {
    return KEYWORDS.matcher(text).find();
  }

  public static Problem read(String text, String source) {
    TsplibFile file = new TsplibFile(text, source);
    int limit = file.value("COST_LIMIT").whole(0, "cost limit", 1, 1_000_000_000);
    int count = file.value("DIMENSION").whole(0, "dimension", 1, Orienteering.MAX_NODES);
    int depot = depot(file, count);
    boolean explicit = file.word("EDGE_WEIGHT_TYPE").equals("EXPLICIT");
    String drawing = explicit ? "DISPLAY_DATA_SECTION" : "NODE_COORD_SECTION";
    List<Position.Planar> positions =
        explicit && !file.has(drawing) ? List.of() : positions(file.nodeLines(drawing, count));
    double[][] distances =
        explicit ? TsplibDistances.listed(file, count) : TsplibDistances.measured(file, positions);

    List<Attraction> nodes = new ArrayList<>();
    for (NumberLine line : file.nodeLines("NODE_SCORE_SECTION", count)) {
      int node = nodes.size();
      Window firstInstant = new Window(Orienteering.OPENS, Orienteering.OPENS);
      nodes.add(
          Attraction.builder(Integer.toString(node + 1), 0, line.amount(1, "score"))
              .position(positions.isEmpty() ? null : positions.get(node))
              .open(node == depot ? List.of(firstInstant) : List.of())
              .build());
    }
    Wish mustDo = Wish.builder().mustDo(true).build();
    return Orienteering.problem(
            Source.stem(source),
            Orienteering.OPENS.plusMinutes(DAY_MINUTES),
            (double) limit / DAY_MINUTES,
            nodes.get(depot).position(),
            nodes,
            withDepotFirst(distances, depot))
        .withParty(Party.builder().wish(nodes.get(depot).id(), mustDo).build());
  }

  private static int depot(TsplibFile file, int count) {
    List<NumberLine> lines = file.has("DEPOT_SECTION") ? file.section("DEPOT_SECTION") : List.of();
    return lines.isEmpty() ? 0 : lines.get(0).whole(0, "depot", 1, count) - 1;
  }

  private static List<Position.Planar> positions(List<NumberLine> lines) {
    return lines.stream()
        .map(at -> new Position.Planar(at.number(1, "x coordinate"), at.number(2, "y coordinate")))
        .toList();
  }

  private static double[][] withDepotFirst(double[][] distances, int depot) {
    int[] nodes =
        IntStream.concat(IntStream.of(depot), IntStream.range(0, distances.length)).toArray();
    return Arrays.stream(nodes)
        .mapToObj(from -> Arrays.stream(nodes).mapToDouble(to -> distances[from][to]).toArray())
        .toArray(double[][]::new);
  }
}
