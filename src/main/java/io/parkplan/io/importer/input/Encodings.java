package io.parkplan.io.importer.input;

import com.ibm.icu.text.CharsetDetector;
import com.ibm.icu.text.CharsetMatch;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.OptionalLibrary;
import io.parkplan.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the encoding of a table's text: Unicode by its bytes, and any other by ICU's detector. */
final class Encodings {
  private static final int SAMPLE_BYTES = 1 << 16;

  /** ICU's confidence, of 100, that is enough if no other encoding comes near it. */
  private static final int SURE = 25;

  private static final double LEAD = 1.25;

  /** Spreadsheets save the Windows variants, of which ICU names the standards. */
  private static final Map<String, String> AS_SAVED =
      Map.of(
          "ISO-8859-1",
          "windows-1252",
          "ISO-8859-2",
          "windows-1250",
          "ISO-8859-7",
          "windows-1253",
          "ISO-8859-8-I",
          "windows-1255",
          "ISO-8859-8",
          "windows-1255",
          "ISO-8859-9",
          "windows-1254",
          "Shift_JIS",
          "windows-31j",
          "EUC-KR",
          "x-windows-949");

  /** Signs inside a word, which Central European text has when it is read as Western. */
  private static final Pattern NOT_WESTERN =
      Pattern.compile("\\p{L}[£¥³¹¿¯¾¼]\\p{Ll}|[¥¯]\\p{Ll}|\\ufffd");

  /** Western letters that are rare, and stand for common Czech or Turkish ones. */
  private static final Pattern DOUBTFUL = Pattern.compile("[øìðþýÐÞÝ]");

  private Encodings() {}

  /** Reads the whole stream, since the first accent of a long log may come late. */
  static Charset of(InputStream in, String name) throws IOException {
    byte[] start = in.readNBytes(4);
    Charset wide = TextFiles.charsetOf(start);
    if (wide.name().matches("UTF-(16|32).*")) {
      return wide;
    }
    byte[] sample = foreignWords(new SequenceInputStream(new ByteArrayInputStream(start), in));
    Charset plain = TextFiles.charsetOf(sample);
    if (!plain.name().equals("windows-1252")) {
      return plain;
    }
    String western = new String(sample, plain);
    boolean garbled = TextFiles.looksGarbled(western);
    boolean wrong = garbled || NOT_WESTERN.matcher(western).find();
    if (!wrong && !DOUBTFUL.matcher(western).find()) {
      return plain;
    }
    OptionalLibrary.ENCODINGS.require(name);
    Map<Charset, Integer> likely = detect(sample);
    likely.keySet().removeIf(charset -> wrong && charset.equals(plain));
    List<Charset> ranked = List.copyOf(likely.keySet());
    int best = likely.values().stream().findFirst().orElse(0);
    if (best >= SURE
        && best >= LEAD * likely.values().stream().skip(1).findFirst().orElse(0)
        && !(garbled && isLatin(ranked.get(0), sample))) {
      return ranked.get(0);
    }
    if (!wrong) {
      return plain;
    }
    throw new InvalidInputException(
        name,
        "its encoding is unclear"
            + (ranked.isEmpty()
                ? ""
                : ", perhaps "
                    + ranked.stream()
                        .limit(4)
                        .map(Charset::name)
                        .collect(Collectors.joining(" or ")))
            + "; save it as UTF-8, or set --encoding");
  }

  /** Text that is still mostly runs of accents in that encoding is in no Latin one. */
  private static boolean isLatin(Charset charset, byte[] sample) {
    return Pattern.compile("[\\u00a0-\\u024f]{4,}|[ÂÃ][\\xa0-\\xbf]")
        .matcher(new String(sample, charset))
        .find();
  }

  private static Map<Charset, Integer> detect(byte[] sample) {
    Map<Charset, Integer> likely = new LinkedHashMap<>();
    for (CharsetMatch match : new CharsetDetector().setText(sample).detectAll()) {
      String name = AS_SAVED.getOrDefault(match.getName(), match.getName());
      if (!name.startsWith("UTF")
          && Charset.isSupported(name)
          && new String(sample, Charset.forName(name)).indexOf('\ufffd') < 0) {
        likely.putIfAbsent(Charset.forName(name), match.getConfidence());
      }
    }
    return likely;
  }

  /** The distinct cells that are not ASCII. Headers and numbers would only mislead the detector. */
  private static byte[] foreignWords(InputStream in) throws IOException {
    Set<String> cells = new LinkedHashSet<>();
    StringBuilder cell = new StringBuilder();
    boolean foreign = false;
    int size = 0;
    byte[] buffer = new byte[SAMPLE_BYTES];
    for (int count = in.read(buffer); count > 0 && size < SAMPLE_BYTES; count = in.read(buffer)) {
      for (int i = 0; i < count; i++) {
        char next = (char) (buffer[i] & 0xff);
        if (next == ','
            || next == ';'
            || next < ' '
            || next == '"'
            || (next == ' ' && cell.length() > 200)) {
          size +=
              foreign && cell.length() < SAMPLE_BYTES && cells.add(cell.toString())
                  ? cell.length()
                  : 0;
          cell.setLength(0);
          foreign = false;
        } else if (cell.length() < SAMPLE_BYTES) {
          cell.append(next);
          foreign |= next > 127;
        }
      }
    }
    if (foreign && size < SAMPLE_BYTES && cell.length() < SAMPLE_BYTES) {
      cells.add(cell.toString());
    }
    return (String.join(" ", cells) + " ").getBytes(StandardCharsets.ISO_8859_1);
  }
}
