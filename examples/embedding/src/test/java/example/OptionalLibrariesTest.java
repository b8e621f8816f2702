package example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.Planner;
import io.parkplan.io.export.PlanCalendar;
import io.parkplan.io.export.PlanCsv;
import io.parkplan.io.importer.ParkImport;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** This host has asked for none of the optional libraries. */
class OptionalLibrariesTest {
  private static ParkImport table(String name, String charset) {
    return ParkImport.of()
        .withContent(
            "rides.csv", ("name,minutes\n" + name + ",3\n").getBytes(Charset.forName(charset)));
  }

  private static String firstName(ParkImport table) {
    return table.read("csv").problem().park().attractions().get(0).name();
  }

  @Test
  void unicodeWesternAndNamedEncodingsNeedNone() {
    assertThat(firstName(table("Карусель", "UTF-16"))).isEqualTo("Карусель");
    assertThat(firstName(table("Château", "windows-1252"))).isEqualTo("Château");
    assertThat(firstName(table("Карусель", "windows-1251").withOption("encoding", "windows-1251")))
        .isEqualTo("Карусель");
  }

  @Test
  void anUnknownEncodingNamesItsLibrary() {
    assertThatThrownBy(() -> firstName(table("Американские горки", "windows-1251")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("rides.csv", "com.ibm.icu:icu4j", "UTF-8");
  }

  @Test
  void aWorkbookNamesItsLibrary() {
    ParkImport workbook = ParkImport.of().withContent("rides.xlsx", new byte[] {'P', 'K', 3, 4});

    assertThatThrownBy(() -> workbook.read("csv"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("rides.xlsx", "org.dhatim:fastexcel-reader");
  }

  @Test
  void aPlanIsATableButACalendarNamesItsLibrary() {
    Problem problem = Problem.of(HarbourPark.build());
    Plan plan = Planner.create().evaluate(problem, List.of());

    assertThat(PlanCsv.write(plan)).startsWith("stop,id,name");
    assertThatThrownBy(
            () -> PlanCalendar.write(plan, problem.park(), LocalDate.of(2027, 5, 1), Instant.EPOCH))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("net.sf.biweekly:biweekly");
  }
}
