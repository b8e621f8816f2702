package io.parkplan.io.importer.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.waits.Posting;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class SlotPostingsTest {
  @Property(tries = 200, seed = "3")
  void aSlotHasThePercentilesOfTheSortedWaits(
      @ForAll @Size(min = 2, max = 60) List<@IntRange(max = 40) Integer> waits) {
    SlotPostings tally = new SlotPostings();
    waits.forEach(wait -> tally.add(new Posting(LocalDate.EPOCH, 600, wait)));
    List<Integer> sorted = waits.stream().sorted().toList();
    for (int rank = 0; rank < sorted.size(); rank++) {
      assertThat(tally.percentile(100.0 * rank / (sorted.size() - 1)))
          .isCloseTo(sorted.get(rank), within(1e-9));
    }
  }
}
