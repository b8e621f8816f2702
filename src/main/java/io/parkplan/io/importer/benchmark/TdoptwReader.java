package io.parkplan.io.importer.benchmark;

import io.parkplan.io.importer.input.Source;
import io.parkplan.model.Attraction;
import io.parkplan.model.Distances;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Place;
import io.parkplan.model.Problem;
import io.parkplan.model.Speed;
import io.parkplan.model.Wait;
import io.parkplan.model.Walking;
import io.parkplan.model.WalkingPath;
import io.parkplan.model.Window;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Reads a time-dependent instance with time windows of Verbeeck and others (2017). Its travel times
 * become the curves of paths, or fixed distances if they are the free-flow ones.
 */
final class TdoptwReader {
  private static final Pattern FIRST_LINES =
      Pattern.compile("\\A\\s*\\d+\\h*\\R\\s*\\d+\\h*\\R\\s*\\d+\\h*;");
  private static final LocalTime SETS_OFF = LocalTime.of(6, 0);
  private static final int MOMENTS = 56;
  private static final int MOMENT_MINUTES = 15;
  private static final int LONGEST_MILLIS = 21 * 3_600_000;
  private static final double MILLIS_A_MINUTE = 60_000;

  /** There are no positions, so a leg gets a metre for each second that it takes at least. */
  private static final double MILLIS_A_METRE = 1000;

  private TdoptwReader() {}

  static boolean recognises(String text) {
    return FIRST_LINES.matcher(text).find();
  }

  static int nodeCount(String text, String source) {
    return NumberLine.of(text, source)
        .get(0)
        .whole(0, "number of nodes", 2, Orienteering.MAX_NODES);
  }

  static Problem read(String text, String source, List<NumberTable> tables) {
    List<NumberLine> lines = NumberLine.of(text.replace(';', ' '), source);
    int count = nodeCount(text, source);
    if (lines.size() != count + 2) {
      throw lines
          .get(0)
          .error(
              "announces %s nodes, but %s follow the time budget; check that the file is complete"
                  .formatted(count, lines.size() - 2));
    }
    LocalTime closes =
        SETS_OFF.plusSeconds(lines.get(1).whole(0, "time budget", 1000, LONGEST_MILLIS) / 1000);
    NumberTable times =
        NumberTable.only(
            tables,
            table -> table.size() == count * count * MOMENTS || table.size() == count * count,
            source,
            "the travel times of tt%s.TXT or titt%s.TXT, %s or %s numbers"
                .formatted(count, count, count * count * MOMENTS, count * count));
    List<String> ids = Orienteering.idsFromStartToEnd(count);
    Park park =
        Park.builder(Source.stem(source), SETS_OFF, closes, Orienteering.START)
            .exit(Orienteering.END)
            .addPlace(new Place(Orienteering.START, Orienteering.START, null))
            .addPlace(new Place(Orienteering.END, Orienteering.END, null))
            .attractions(
                IntStream.range(1, count - 1)
                    .mapToObj(node -> attraction(ids.get(node), lines.get(node + 2), closes))
                    .toList())
            .walking(walking(ids, times))
            .build();
    return Orienteering.scoredOnly(park);
  }

  /** A problem file has whole seconds, so a window is rounded inwards to them. */
  private static Attraction attraction(String id, NumberLine line, LocalTime closes) {
    Attraction.Builder node =
        Attraction.builder(
            id, line.amount(3, "service time") / MILLIS_A_MINUTE, line.amount(1, "score"));
    int open = line.whole(4, "opening time", 0, Integer.MAX_VALUE);
    int close = line.whole(5, "closing time", open, Integer.MAX_VALUE);
    long from = Math.max(SETS_OFF.toSecondOfDay(), (open + 999L) / 1000);
    long to = Math.min(Math.round(60 * ParkTime.minutesOf(closes)), close / 1000);
    return from > to
        ? node.closed(true).build()
        : node.open(
                List.of(
                    new Window(
                        LocalTime.MIDNIGHT.plusSeconds(from), LocalTime.MIDNIGHT.plusSeconds(to))))
            .build();
  }

  private static Walking walking(List<String> ids, NumberTable times) {
    int count = ids.size();
    int moments = times.size() / (count * count);
    double[][] metres = new double[count][count];
    List<WalkingPath> paths = new ArrayList<>();
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        int first = (from * count + to) * moments;
        metres[from][to] =
            from == to
                ? 0
                : IntStream.range(first, first + moments).mapToDouble(times::at).min().orElseThrow()
                    / MILLIS_A_METRE;
        if (moments > 1 && from != to) {
          paths.add(WalkingPath.withMinutes(ids.get(from), ids.get(to), curve(times, first)));
        }
      }
    }
    return new Walking(
            List.of(new Speed(SETS_OFF, MILLIS_A_MINUTE / MILLIS_A_METRE)),
            1,
            new Distances(ids, metres))
        .withPaths(Map.of(), paths);
  }

  private static Wait curve(NumberTable times, int first) {
    return new Wait.Curve(
        IntStream.range(0, MOMENTS)
            .mapToObj(
                moment ->
                    new Wait.Point(
                        SETS_OFF.plusMinutes((long) moment * MOMENT_MINUTES),
                        times.at(first + moment) / MILLIS_A_MINUTE))
            .toList());
  }
}
