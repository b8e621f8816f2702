package io.parkplan.engine.genetic;

import static io.parkplan.testing.Parks.at;
import static io.parkplan.testing.Parks.park;
import static io.parkplan.testing.Parks.ride;
import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.model.Break;
import io.parkplan.model.Park;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import io.parkplan.model.Wish;
import io.parkplan.schedule.Day;
import io.parkplan.testing.Parks;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PrefixDecoderTest {
  private static final Park PARK =
      park(ride("a", 50, 1), ride("b", 50, 1), ride("dull", 1, 0).waitMinutes(15), ride("c", 3, 1))
          .build();

  @Test
  void takesTheBestPrefixAndNotTheLongest() {
    // dull earns 0.2 and its queue costs 0.45.
    assertThat(decode(until("10:10"), "a", "dull", "b", "c")).containsExactly("a");
  }

  @Test
  void doesNotSkipAheadOnAPlainProblem() {
    // c would still fit after a, but b stands between them and ends the day.
    assertThat(decode(until("10:10"), "a", "b", "c", "dull")).containsExactly("a");
  }

  @Test
  void passesOverAStopWhoseWindowHasGone() {
    Wish early = Wish.builder().between(new Window(at("09:00"), at("09:10"))).build();
    assertThat(decode(until("12:00").wish("b", early), "a", "b", "c", "dull"))
        .containsExactly("a", "c");
  }

  @Test
  void takesABreakBeforeTheStopThatWouldMissIt() {
    Party.Builder party =
        until("12:00").addBreak(new Break("tea", "Tea", at("09:30"), at("10:00"), 10, null));
    assertThat(decode(party, "a", "b", "c", "dull", "tea")).containsExactly("a", "tea", "b", "c");
  }

  @Test
  void bringsAMustDoForward() {
    Party.Builder party = until("10:10").wish("dull", Wish.builder().mustDo(true).build());
    assertThat(decode(party, "a", "b", "c", "dull")).containsExactly("a", "dull");
  }

  private static Party.Builder until(String leave) {
    return Party.builder().leave(at(leave));
  }

  private static List<String> decode(Party.Builder party, String... order) {
    Day day = Day.of(Problem.of(PARK, party.build()));
    PrefixDecoder decoder = new PrefixDecoder(day, order.length);
    decoder.decode(Parks.route(order).stream().mapToInt(day::indexOf).toArray());
    return Arrays.stream(decoder.route(), 0, decoder.length())
        .mapToObj(stop -> day.stop(stop).toString())
        .toList();
  }
}
