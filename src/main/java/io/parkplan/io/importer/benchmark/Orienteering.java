package io.parkplan.io.importer.benchmark;

import io.parkplan.io.importer.input.Source;
import io.parkplan.model.Attraction;
import io.parkplan.model.Distances;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Objective;
import io.parkplan.model.Park;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import io.parkplan.model.Problem;
import io.parkplan.model.Speed;
import io.parkplan.model.Walking;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the public orienteering benchmarks, OPTW, OPLib, TD-OP and TD-OPTW, as problems whose
 * fitness is the published kind of score. An attraction's id is its node number.
 */
@Internal
public final class Orienteering {
  /** The id of the place at which a tour starts and ends. */
  static final String DEPOT = "depot";

  /** The ids of the places where a route starts and ends, if they differ. */
  static final String START = "start";

  static final String END = "end";

  static final LocalTime OPENS = LocalTime.of(8, 0);
  static final int MAX_NODES = 2000;

  private static final Objective SCORE_ONLY =
      new Objective(
          new Objective.Term(0, 1), new Objective.Term(1, 1), new Objective.Term(0, 1), 1, 0);

  private Orienteering() {}

  /**
   * Reads an instance of any kind, which is told from its content. Its tables must stand beside it.
   *
   * @throws InvalidInputException if it is none
   */
  public static Problem read(Path file) {
    Source source = Source.of(file);
    String text = source.text();
    if (TimeDependentFiles.recognises(text)) {
      return TimeDependentFiles.read(TimeDependentFiles.withTables(file));
    }
    return OplibReader.recognises(text)
        ? OplibReader.read(text, source.name())
        : OptwReader.read(text, source.name());
  }

  /** A problem in which only scores count. The matrix has the depot first, then the nodes. */
  static Problem problem(
      String name,
      LocalTime closes,
      double unitsPerMinute,
      @Nullable Position depot,
      List<Attraction> nodes,
      double[][] distances) {
    List<String> ids = Stream.concat(Stream.of(DEPOT), nodes.stream().map(Attraction::id)).toList();
    List<Speed> speeds = List.of(new Speed(OPENS, unitsPerMinute));
    Park park =
        Park.builder(name, OPENS, closes, DEPOT)
            .addPlace(new Place(DEPOT, DEPOT, depot))
            .walking(new Walking(speeds, 1, new Distances(ids, distances)))
            .attractions(nodes)
            .build();
    return scoredOnly(park);
  }

  static Problem scoredOnly(Park park) {
    return Problem.of(park).withObjective(SCORE_ONLY);
  }

  /** The ids of nodes that are counted from 0, of which the first and the last are places. */
  static List<String> idsFromStartToEnd(int count) {
    return IntStream.range(0, count)
        .mapToObj(node -> node == 0 ? START : node == count - 1 ? END : Integer.toString(node))
        .toList();
  }
}
