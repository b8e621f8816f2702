package io.parkplan.io.importer.facts;

import io.parkplan.model.Distances;
import io.parkplan.model.Position;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds and combines distance matrices. */
public final class Matrices {
  private Matrices() {}

  public static Distances of(List<String> ids, ToDoubleBiFunction<String, String> metres) {
    return new Distances(
        ids,
        ids.stream()
            .map(
                from ->
                    ids.stream()
                        .mapToDouble(to -> from.equals(to) ? 0 : metres.applyAsDouble(from, to))
                        .toArray())
            .toArray(double[][]::new));
  }

  /** The same matrix under other ids, given in the same order. */
  public static Distances renamed(Distances distances, List<String> ids) {
    return new Distances(
        ids,
        IntStream.range(0, ids.size())
            .mapToObj(
                row ->
                    IntStream.range(0, ids.size())
                        .mapToDouble(column -> distances.metres(row, column))
                        .toArray())
            .toArray(double[][]::new));
  }

  /** The newer matrix, and the older one where the newer has no value. NaN is still unknown. */
  public static Distances over(Distances newer, @Nullable Distances older) {
    if (older == null) {
      return newer;
    }
    ToDoubleBiFunction<String, String> first = lookUp(newer);
    ToDoubleBiFunction<String, String> second = lookUp(older);
    return of(
        Stream.concat(older.ids().stream(), newer.ids().stream()).distinct().toList(),
        (from, to) -> {
          double metres = first.applyAsDouble(from, to);
          return Double.isNaN(metres) ? second.applyAsDouble(from, to) : metres;
        });
  }

  /**
   * A value for every pair: the measured one, or else the straight line with its detour, or else
   * the mean of the others.
   */
  public static Distances complete(
      List<String> ids,
      @Nullable Distances measured,
      Map<String, Position> positions,
      double detour) {
    if (measured != null
        && new HashSet<>(measured.ids()).containsAll(ids)
        && values(measured).noneMatch(Double::isNaN)) {
      return measured;
    }
    Distances straight =
        of(
            ids,
            (from, to) -> {
              Position start = positions.get(from);
              Position end = positions.get(to);
              return start == null || end == null
                  ? Double.NaN
                  : Math.rint(start.metresTo(end) * detour);
            });
    Distances known = measured == null ? straight : over(measured, straight);
    double mean = Math.rint(values(known).filter(metres -> metres > 0).average().orElse(0));
    return over(known, of(known.ids(), (from, to) -> mean));
  }

  /** Text that changes with any distance. */
  public static String spell(Distances distances) {
    return Integer.toString(Arrays.hashCode(values(distances).toArray()));
  }

  private static DoubleStream values(Distances distances) {
    int count = distances.ids().size();
    return IntStream.range(0, count * count)
        .mapToDouble(cell -> distances.metres(cell / count, cell % count));
  }

  private static ToDoubleBiFunction<String, String> lookUp(Distances distances) {
    Map<String, Integer> rows = new HashMap<>();
    distances.ids().forEach(id -> rows.put(id, rows.size()));
    return (from, to) -> {
      Integer row = rows.get(from);
      Integer column = rows.get(to);
      return row == null || column == null ? Double.NaN : distances.metres(row, column);
    };
  }
}
