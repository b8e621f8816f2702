package io.parkplan.crowd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.model.Party;
import io.parkplan.model.Window;
import java.nio.charset.StandardCharsets;
import java.time.LocalTime;
import org.junit.jupiter.api.Test;

class GuestFilesTest {
  private static Guests read(String groups) {
    return GuestFiles.read(
        ("{'groups': [" + groups + "]}").replace('\'', '"').getBytes(StandardCharsets.UTF_8),
        "guests.json");
  }

  @Test
  void aGroupNeedsOnlyItsNumberAndItsArrivals() {
    GuestGroup group =
        read("{'parties': 40, 'arrivals': {'from': '9:00', 'to': '11:00 AM'}}").groups().get(0);

    assertThat(group)
        .isEqualTo(
            new GuestGroup(
                "groups[0]",
                40,
                new Window(LocalTime.of(9, 0), LocalTime.of(11, 0)),
                Party.builder().build()));
  }

  @Test
  void everyErrorIsAtItsPlace() {
    assertThatThrownBy(
            () -> read("{'parties': 1.5, 'arrivals': {'from': '9:00'}, 'party': {'sise': 2}}"))
        .hasMessageContainingAll(
            "guests.json: groups[0].parties", "groups[0].arrivals.to", "did you mean \"size\"");
  }
}
