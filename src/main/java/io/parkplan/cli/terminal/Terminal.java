package io.parkplan.cli.terminal;

import java.io.PrintWriter;
import java.util.List;
import java.util.regex.Pattern;

/** Makes users' text fit to print on a terminal, and measures it in columns. */
public final class Terminal {
  // Controls could drive the terminal, and direction overrides could reorder the rest of a line.
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\u202a-\\u202e\\u2066-\\u2069]");

  /** First and last code points of the ranges that Unicode's East Asian Width calls wide. */
  private static final int[][] WIDE = {
    {0x1100, 0x115F}, {0x2E80, 0x303E}, {0x3041, 0xA4CF}, {0xA960, 0xA97F}, {0xAC00, 0xD7A3},
    {0xF900, 0xFAFF}, {0xFE10, 0xFE19}, {0xFE30, 0xFE6F}, {0xFF01, 0xFF60}, {0xFFE0, 0xFFE6},
    {0x1F300, 0x1F64F}, {0x1F680, 0x1F6FF}, {0x1F900, 0x1FAFF}, {0x20000, 0x3FFFD}
  };

  private Terminal() {}

  /** The text on one line, with a space for each control character. */
  public static String safe(String text) {
    return UNSAFE.matcher(text).replaceAll(" ");
  }

  /** Prints each warning on a line of its own. */
  public static void warn(PrintWriter err, List<String> warnings) {
    warnings.forEach(warning -> err.println("warning: " + safe(warning)));
  }

  /** The columns that the text takes: two for a kanji, none for a combining accent. */
  static int width(String text) {
    return text.codePoints().map(Terminal::width).sum();
  }

  private static int width(int codePoint) {
    int type = Character.getType(codePoint);
    boolean jamoTail = codePoint >= 0x1160 && codePoint <= 0x11FF;
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || type == Character.FORMAT
        || jamoTail) {
      return 0;
    }
    for (int[] range : WIDE) {
      if (codePoint >= range[0] && codePoint <= range[1]) {
        return 2;
      }
    }
    return 1;
  }
}
