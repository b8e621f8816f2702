package io.parkplan.io.importer.table;

import io.parkplan.model.InvalidInputException;
import io.parkplan.text.HeapRoom;
import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * Checks a workbook's parts against the limits, and repacks them in the one form of ECMA-376 that
 * the workbook library reads: transitional names, a part for styles, and ISO dates as text.
 */
final class WorkbookParts {
  private static final long MAX_UNPACKED_BYTES = 256L << 20;

  /** Excel allows a cell 32,767 characters, and markup comes on top. */
  private static final int MAX_ROW_BYTES = 4 << 20;

  private static final int MAX_TAG_BYTES = 1 << 16;

  /** What a byte of a part that is held whole takes in memory. */
  private static final int HEAP_A_BYTE = 8;

  private static final String STYLES = "xl/styles.xml";
  private static final Pattern HELD_WHOLE =
      Pattern.compile("(?i).*(sharedstrings\\d*|styles|workbook|content_types])\\.xml|.*\\.rels");
  private static final Pattern STARTS_ITEM =
      Pattern.compile("<(\\w+:)?(row|si|xf|mergeCell|hyperlink)[\\s/>]");
  private static final Pattern ISO_DATE =
      Pattern.compile("^(<(?:\\w+:)?c\\s.*?\\bt=[\"'])d([\"'])", Pattern.DOTALL);
  private static final Pattern FAR_COLUMN =
      Pattern.compile("^<(?:\\w+:)?c\\s.*?\\br=[\"']\\$?[A-Za-z]{4}", Pattern.DOTALL);

  private final String name;
  private long room = MAX_UNPACKED_BYTES;
  private long heap = HeapRoom.forOneInput();

  private WorkbookParts(String name) {
    this.name = name;
  }

  /** The sizes that an archive declares may be false, so the parts are unpacked and counted. */
  static byte[] repack(String name, byte[] workbook) throws IOException {
    WorkbookParts parts = new WorkbookParts(name);
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (ZipFile zip = ZipFile.builder().setByteArray(workbook).get();
        ZipOutputStream out = new ZipOutputStream(packed)) {
      out.setLevel(Deflater.BEST_SPEED);
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      boolean styled =
          entries.stream()
              .anyMatch(entry -> entry.getName().toLowerCase(Locale.ROOT).endsWith("styles.xml"));
      for (ZipArchiveEntry entry : entries) {
        if (entry.getName().matches("(?i).*\\.(xml|rels)")
            && !entry.getName().matches("(?i).*/(drawings|charts|theme|pivotCache)/.*")) {
          out.putNextEntry(new ZipEntry(entry.getName()));
          try (InputStream part = zip.getInputStream(entry)) {
            parts.copy(entry.getName(), part, out, styled);
          }
        }
      }
      if (!styled) {
        out.putNextEntry(new ZipEntry(STYLES));
        out.write("<styleSheet/>".getBytes(StandardCharsets.UTF_8));
      }
    }
    return packed.toByteArray();
  }

  private void copy(String part, InputStream in, OutputStream zip, boolean styled)
      throws IOException {
    boolean heldWhole = HELD_WHOLE.matcher(part).matches();
    Writer out = new BufferedWriter(new OutputStreamWriter(zip, StandardCharsets.ISO_8859_1));
    StringBuilder tag = new StringBuilder();
    long item = 0;
    byte[] buffer = new byte[MAX_TAG_BYTES];
    for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
      room -= count;
      heap -= heldWhole ? (long) HEAP_A_BYTE * count : 0;
      for (int i = 0; i < count; i++) {
        char next = (char) (buffer[i] & 0xff);
        item++;
        if (next != '<' && tag.isEmpty()) {
          out.write(next);
          continue;
        }
        tag.append(next);
        if (next == '>' || tag.length() > MAX_TAG_BYTES) {
          item =
              tag.length() > 3 && tag.charAt(1) != '/' && STARTS_ITEM.matcher(tag).lookingAt()
                  ? 0
                  : item;
          out.write(transitional(tag.toString(), styled));
          tag.setLength(0);
        }
      }
      check(item);
    }
    out.append(tag).flush();
  }

  private void check(long item) {
    if (room < 0) {
      throw new InvalidInputException(
          name, "unpacks to " + (MAX_UNPACKED_BYTES >> 20) + " MB or more; save the sheet as CSV");
    }
    if (item > MAX_ROW_BYTES) {
      throw new InvalidInputException(
          name,
          "has a cell or a row over the limit of " + (MAX_ROW_BYTES >> 20) + " MB; shorten it");
    }
    if (heap < 0) {
      throw new InvalidInputException(name, HeapRoom.refusal("its text"));
    }
  }

  private String transitional(String tag, boolean styled) {
    if (tag.contains("purl.oclc.org")) {
      return tag.replace(
              "http://purl.oclc.org/ooxml/spreadsheetml/main",
              "http://schemas.openxmlformats.org/spreadsheetml/2006/main")
          .replace(
              "http://purl.oclc.org/ooxml/officeDocument/relationships",
              "http://schemas.openxmlformats.org/officeDocument/2006/relationships");
    }
    if (!styled && tag.equals("</Types>")) {
      return "<Override PartName=\"/"
          + STYLES
          + "\" ContentType=\"application/vnd.openxmlformats-officedocument.spreadsheetml.styles+xml\"/>"
          + tag;
    }
    if (tag.length() > 6 && FAR_COLUMN.matcher(tag).find()) {
      throw new InvalidInputException(
          name, "has a cell past a sheet's last column; save it again as .xlsx or CSV");
    }
    return tag.contains("d\"") || tag.contains("d'")
        ? ISO_DATE.matcher(tag).replaceFirst("$1str$2")
        : tag;
  }
}
