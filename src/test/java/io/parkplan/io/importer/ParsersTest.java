package io.parkplan.io.importer;

import static org.assertj.core.api.Assertions.assertThat;

import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.Numbers;
import io.parkplan.io.importer.input.Timestamp;
import io.parkplan.model.InvalidInputException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class ParsersTest {
  @Property(tries = 200, seed = "1")
  void aTimestampReadsBackInEverySpelling(@ForAll @IntRange(max = 20_000_000) int minutes) {
    LocalDateTime time = LocalDateTime.of(2005, 1, 1, 0, 0).plusMinutes(minutes);
    for (String pattern :
        List.of(
            "uuuu-MM-dd'T'HH:mm:ss.SSS",
            "uuuu/M/d H:mm",
            "M/d/uu h:mm a",
            "dd.MM.uuuu HH:mm",
            "MMM d, uuuu h:mm:ss a",
            "EEE, d MMMM uuuu HH:mm",
            "uuuu年M月d日 H:mm")) {
      String text = DateTimeFormatter.ofPattern(pattern, Locale.US).format(time);
      assertThat(Timestamp.parse(text, false)).as(text).contains(new Timestamp(time, null));
    }
  }

  @Property(tries = 200, seed = "2")
  void aNumberReadsBackInEveryLocale(@ForAll @IntRange(max = 100_000_000) int cents) {
    for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.FRANCE)) {
      assertThat(Numbers.parse(String.format(locale, "%,.2f", cents / 100.0), false))
          .contains(cents / 100.0);
    }
  }

  @Property(tries = 400, seed = "4")
  void anyTableGivesAProblemOrAClearError(@ForAll("tables") String table, @ForAll boolean asLog) {
    try {
      assertThat(
              Imports.read(asLog ? ImportFormat.HISTORY : ImportFormat.CSV, null, table)
                  .problem()
                  .park()
                  .attractions())
          .isNotEmpty();
    } catch (InvalidInputException e) {
      assertThat(e.errors()).allMatch(error -> error.message().contains(";"));
    }
  }

  @Provide
  Arbitrary<String> tables() {
    Arbitrary<String> header =
        Arbitraries.of(
                "id",
                "name",
                "x",
                "y",
                "lat",
                "lon",
                "wait",
                "time",
                "date",
                "9",
                "10",
                "opens",
                "closes",
                "show times",
                "")
            .list()
            .ofSize(4)
            .map(titles -> String.join(",", titles) + "\n");
    Arbitrary<String> rows =
        Arbitraries.of(
                "a",
                "b",
                "gate",
                "",
                "",
                "0",
                "5",
                "5",
                "-1",
                "1e99",
                "03:59",
                "9:00",
                "closed",
                "2027-05-01",
                "2027-05-01 09:00")
            .list()
            .ofSize(4)
            .map(cells -> String.join(",", cells))
            .list()
            .ofMaxSize(3)
            .map(lines -> String.join("\n", lines));
    return header.flatMap(top -> rows.map(top::concat));
  }
}
