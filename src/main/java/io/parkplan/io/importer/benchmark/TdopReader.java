package io.parkplan.io.importer.benchmark;

import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.Place;
import io.parkplan.model.Position;
import io.parkplan.model.Problem;
import io.parkplan.model.Speed;
import io.parkplan.model.Walking;
import io.parkplan.model.WalkingPath;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Reads a time-dependent orienteering instance of Verbeeck and others (2014). Each leg has a
 * category, whose speeds become a profile.
 */
final class TdopReader {
  private static final Pattern FIRST_LINE = Pattern.compile("(?i)\\A\\s*n\\h+\\d");
  private static final List<LocalTime> PERIODS =
      Stream.of(7, 9, 17, 19).map(hour -> LocalTime.of(hour, 0)).toList();
  private static final int CATEGORIES = 5;
  private static final int LONGEST_HOURS = 20;

  /** A length is a fifth of the coordinates' distance, and is taken as 3 km. */
  private static final double METRES_A_UNIT = 600;

  private static final double METRES_A_MINUTE_AT_SPEED_1 = 50;

  private TdopReader() {}

  static boolean recognises(String text) {
    return FIRST_LINE.matcher(text).find();
  }

  static Problem read(String text, String source, List<NumberTable> tables) {
    List<NumberLine> lines = NumberLine.of(text, source);
    int count = lines.get(0).whole(1, "number of nodes", 2, Orienteering.MAX_NODES);
    if (lines.size() != count + 3) {
      throw lines
          .get(0)
          .error(
              "announces %s nodes, but %s follow the lines n, m and tmax; check that the file is complete"
                  .formatted(count, Math.max(0, lines.size() - 3)));
    }
    lines.get(1).whole(1, "number of routes", 1, 1);
    double hours = lines.get(2).amount(1, "time budget");
    if (hours * 3600 < 1 || hours > LONGEST_HOURS) {
      throw lines
          .get(2)
          .error(
              "the time budget is " + hours + "; give hours, above 0 and up to " + LONGEST_HOURS);
    }
    NumberTable speeds =
        NumberTable.only(
            tables,
            table -> table.size() == CATEGORIES * PERIODS.size(),
            source,
            "speedmatrix.txt, of 5 rows of 4 speeds");
    NumberTable categories =
        NumberTable.only(
            tables,
            table -> table.size() == count * count,
            source,
            "its map's arc_cat file, of %s by %s categories".formatted(count, count));

    List<String> ids = Orienteering.idsFromStartToEnd(count);
    Park.Builder park =
        Park.builder(
                Source.stem(source),
                PERIODS.get(0),
                PERIODS.get(0).plusSeconds(Math.round(hours * 3600)),
                Orienteering.START)
            .exit(Orienteering.END);
    List<Attraction> nodes = new ArrayList<>();
    for (int node = 0; node < count; node++) {
      NumberLine line = lines.get(node + 3);
      Position position =
          new Position.Planar(
              METRES_A_UNIT * line.number(0, "x coordinate"),
              METRES_A_UNIT * line.number(1, "y coordinate"));
      if (node == 0 || node == count - 1) {
        park.addPlace(new Place(ids.get(node), ids.get(node), position));
      } else {
        nodes.add(
            Attraction.builder(ids.get(node), 0, line.amount(2, "score"))
                .position(position)
                .build());
      }
    }
    return Orienteering.scoredOnly(
        park.attractions(nodes).walking(walking(ids, categories, speeds)).build());
  }

  /** Legs of the first category need no path: its speeds are the park's own. */
  private static Walking walking(List<String> ids, NumberTable categories, NumberTable speeds) {
    Map<String, List<Speed>> profiles = new LinkedHashMap<>();
    for (int category = 1; category < CATEGORIES; category++) {
      profiles.put("category-" + category, speeds(speeds, category));
    }
    List<WalkingPath> paths = new ArrayList<>();
    int count = ids.size();
    for (int from = 0; from < count; from++) {
      for (int to = 0; to < count; to++) {
        double category = categories.at(from * count + to);
        if (category != Math.rint(category) || category >= CATEGORIES) {
          throw categories.error(
              "row %s, column %s is %s; give a category from 0 to %s"
                  .formatted(from + 1, to + 1, Numbers.text(category), CATEGORIES - 1));
        }
        boolean bothWays = category == categories.at(to * count + from);
        if (category > 0 && (from < to || !bothWays)) {
          WalkingPath path =
              WalkingPath.withProfile(ids.get(from), ids.get(to), "category-" + (int) category);
          paths.add(bothWays ? path.inBothDirections() : path);
        }
      }
    }
    return new Walking(speeds(speeds, 0), 1, null).withPaths(profiles, paths);
  }

  private static List<Speed> speeds(NumberTable table, int category) {
    return IntStream.range(0, PERIODS.size())
        .mapToObj(
            period ->
                new Speed(
                    PERIODS.get(period),
                    Numbers.round(
                        METRES_A_MINUTE_AT_SPEED_1 * table.at(category * PERIODS.size() + period),
                        9)))
        .toList();
  }
}
