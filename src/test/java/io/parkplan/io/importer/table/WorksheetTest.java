package io.parkplan.io.importer.table;

import static io.parkplan.io.importer.Imports.options;
import static io.parkplan.io.importer.Imports.ride;
import static io.parkplan.io.importer.Imports.waitAt;
import static io.parkplan.io.importer.Imports.warnings;
import static io.parkplan.io.importer.Imports.window;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.io.importer.Imported;
import io.parkplan.io.importer.Importer;
import io.parkplan.io.importer.Imports;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportWarnings;
import io.parkplan.io.importer.input.Source;
import io.parkplan.model.InvalidInputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class WorksheetTest {
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /** A workbook with a sheet for each text. {@code t0.5} is a time and {@code d46000.5} a date. */
  private static Source workbook(String... sheets) throws IOException {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder list = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 1; i <= sheets.length; i++) {
      list.append("<sheet name='S%d' sheetId='%<d' r:id='r%<d'/>".formatted(i));
      links.append(
          "<Relationship Id='r%d' Target='worksheets/sheet%<d.xml' Type='%s/worksheet'/>"
              .formatted(i, RELATION));
      parts.put("xl/worksheets/sheet" + i + ".xml", sheet(sheets[i - 1]));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%<sstyles+xml'/></Types>"
            .formatted(TYPE));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='" + RELATION + "'><sheets>" + list + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><cellXfs><xf numFmtId='0'/><xf numFmtId='20'/><xf"
            + " numFmtId='22'/></cellXfs></styleSheet>");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return Source.of("park.xlsx", bytes.toByteArray());
  }

  private static String sheet(String text) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int row = 0;
    for (String line : text.lines().toList()) {
      xml.append("<row r='").append(++row).append("'>");
      char column = 'A';
      for (String cell : line.split(",", -1)) {
        xml.append("<c r='").append(column++).append(row).append("' ");
        xml.append(
            cell.matches("[td]?[\\d.]+")
                ? "s='%d'><v>%s</v></c>"
                    .formatted("td".indexOf(cell.charAt(0)) + 1, cell.replaceFirst("[td]", ""))
                : "t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  @Test
  void readsEverySheetAndTimesAsTimes() throws IOException {
    Source book =
        workbook(
            "Notes\nFrom our visit",
            "name,minutes,opens\nCups,2.5000000000000004,t0.41666666666666669",
            "name,t0.4375,t0.5\nCups,10,40");
    Imported imported = Importer.read(ImportFormat.CSV, List.of(book), null, options());
    assertThat(ride(imported, "cups").minutes()).isEqualTo(2.5);
    assertThat(ride(imported, "cups").open()).containsExactly(window("10:00", "21:00"));
    assertThat(waitAt(imported, "cups", "11:15")).isEqualTo(25);
    assertThat(warnings(imported)).contains("park.xlsx, sheet S1");
  }

  @Test
  void readsALogWithDates() throws IOException {
    // Day 46,508 is 2027-05-01.
    Source book = workbook("time,ride,wait\nd46508.5,Cups,20\nd46509.5,Cups,60");
    assertThat(
            waitAt(
                Importer.read(ImportFormat.HISTORY, List.of(book), null, options("to 2027-05-01")),
                "cups",
                "12:00"))
        .isEqualTo(20);
  }

  @Test
  void aDamagedWorkbookIsBadInput() throws IOException {
    Source cut = Source.of("cut.xlsx", Arrays.copyOf(workbook("id\na").bytes(), 200));
    assertThatThrownBy(() -> Table.allIn(cut, Imports.options(), new ImportWarnings()))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("save it again");
  }
}
