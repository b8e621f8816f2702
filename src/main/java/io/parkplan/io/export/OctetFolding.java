package io.parkplan.io.export;

import java.nio.charset.StandardCharsets;

/** Folds lines at 75 bytes, as RFC 5545 asks. Biweekly counts characters, and a kanji is three. */
final class OctetFolding {
  private static final int LONGEST_LINE = 75;

  private OctetFolding() {}

  static String fold(String text) {
    StringBuilder folded = new StringBuilder();
    for (String line : text.lines().toList()) {
      int octets = 0;
      for (int codePoint : line.codePoints().toArray()) {
        int size = Character.toString(codePoint).getBytes(StandardCharsets.UTF_8).length;
        if (octets + size > LONGEST_LINE) {
          folded.append("\r\n ");
          octets = 1;
        }
        folded.appendCodePoint(codePoint);
        octets += size;
      }
      folded.append("\r\n");
    }
    return folded.toString();
  }
}
