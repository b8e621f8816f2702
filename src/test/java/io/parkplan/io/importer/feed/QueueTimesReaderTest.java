package io.parkplan.io.importer.feed;

import static io.parkplan.io.importer.Imports.csv;
import static io.parkplan.io.importer.Imports.read;
import static io.parkplan.io.importer.Imports.ride;
import static io.parkplan.io.importer.Imports.waitAt;
import static io.parkplan.io.importer.Imports.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.model.Attraction;
import io.parkplan.model.Credit;
import io.parkplan.model.Problem;
import io.parkplan.model.Wait;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class QueueTimesReaderTest {
  private static String entry(int id, String name, boolean open, int wait) {
    return "{'id':%d,'name':'%s','is_open':%s,'wait_time':%d,'last_updated':'2027-05-01T18:00:00.000Z'}"
        .formatted(id, name, open, wait)
        .replace('\'', '"');
  }

  private static final String FEED =
      "{\"lands\":[{\"rides\":[%s,%s]}],\"rides\":[%s]}"
          .formatted(
              entry(1, "Drop™", true, 60),
              entry(2, "Drop Single Rider", true, 0),
              entry(3, "Cups", false, 0));

  @Test
  void readsRidesInAndOutsideLandsButNoSingleRiderLines() {
    Imported imported = read(ImportFormat.QUEUE_TIMES, null, FEED);
    assertThat(imported.problem().park().attractions())
        .extracting(Attraction::id)
        .containsExactly("drop", "cups");
    assertThat(waitAt(imported, "drop", "10:00")).isEqualTo(60);
    assertThat(ride(imported, "cups").closed()).isTrue();
    assertThat(waitAt(imported, "cups", "10:00")).isPositive();
    assertThat(imported.problem().park().credits())
        .extracting(Credit::text)
        .containsExactly("Powered by Queue-Times.com");
  }

  @Test
  void correctsAKnownCurveAtTheParksOwnTime() {
    Problem park =
        csv("name,09:00,21:00\nDrop,20,20\nCups,5,5\n", "time-zone America/Los_Angeles").problem();
    Imported imported = read(ImportFormat.QUEUE_TIMES, park, FEED);
    assertThat(Stream.of("09:00", "11:00", "18:00").map(time -> waitAt(imported, "drop", time)))
        .containsExactly(20.0, 60.0, 20.0);
  }

  @Test
  void aParkThatIsShutForTheNightClosesNoRide() {
    String night =
        IntStream.range(0, 6)
            .mapToObj(i -> entry(i, "Ride " + i, false, 0))
            .collect(Collectors.joining(",", "{\"rides\":[", "]}"));
    Imported imported = read(ImportFormat.QUEUE_TIMES, null, night);
    assertThat(imported.problem().park().attractions())
        .noneMatch(Attraction::closed)
        .allMatch(ride -> ride.standby().equals(new Wait.Fixed(15)));
    assertThat(warnings(imported)).contains("the park seems shut");
  }
}
