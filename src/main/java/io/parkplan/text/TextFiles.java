package io.parkplan.text;

import io.parkplan.model.InputError;
import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads text in the encodings that editors and spreadsheets save, up to a size limit. */
@Internal
public final class TextFiles {
  /** The largest file that is read. A full matrix for the largest park takes half of it. */
  public static final int MAX_BYTES = 64 << 20;

  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final String JAPANESE = "windows-31j";
  private static final Pattern KANA = Pattern.compile("[\\u3041-\\u30fc]{2}");

  // Another script, or UTF-8, read as Western text. Real accents seldom come three in a row.
  private static final Pattern GARBLED = Pattern.compile("\\P{ASCII}{3,}|[ÂÃ][\\xa0-\\xbf]");

  private TextFiles() {}

  /**
   * The text of a file, without a byte order mark.
   *
   * @throws InvalidInputException if it is missing, unreadable, too large or not text
   */
  public static String read(Path file) {
    return decode(bytes(file), file.toString());
  }

  /**
   * The bytes of a file, which may be a pipe.
   *
   * @throws InvalidInputException if it is missing, unreadable or too large
   */
  public static byte[] bytes(Path file) {
    String source = file.toString();
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(source, "this is a folder; name a file in it");
    }
    try (InputStream in = Files.newInputStream(file)) {
      checkSize(Files.size(file), source);
      return bytes(in, source);
    } catch (NoSuchFileException e) {
      throw new InvalidInputException(source, "no such file; check the path");
    } catch (AccessDeniedException e) {
      throw new InvalidInputException(source, "permission denied; check the file's rights");
    } catch (IOException e) {
      throw new InvalidInputException(
          source, "cannot be read (" + e.getMessage() + "); check the path");
    }
  }

  /** The rest of a stream, which is left open. {@code source} names it in errors. */
  public static byte[] bytes(InputStream in, String source) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    checkSize(bytes.length, source);
    return bytes;
  }

  /**
   * The text that the bytes spell in their {@link #charsetOf encoding}.
   *
   * @throws InvalidInputException at {@code source}, if they are too many or not text
   */
  public static String decode(byte[] bytes, String source) {
    checkSize(bytes.length, source);
    if (startsWith(bytes, 0x1f, 0x8b) || startsWith(bytes, 'P', 'K', 3, 4)) {
      throw new InvalidInputException(
          source, "this is an archive or a workbook, not text; unpack it, or save it as text");
    }
    String text = new String(bytes, charsetOf(bytes));
    if (text.indexOf(0) >= 0) {
      throw new InvalidInputException(source, "this is not a text file; save it as UTF-8 text");
    }
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /**
   * UTF-8, UTF-16 or UTF-32 where the bytes show it. Any other answer is a guess: Shift JIS if that
   * yields kana, and else Windows-1252.
   */
  public static Charset charsetOf(byte[] bytes) {

    if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
      return Charset.forName("UTF-32");
    }
    boolean pair = bytes.length >= 2 && bytes.length % 2 == 0;
    if (startsWith(bytes, 0xff, 0xfe) || (pair && bytes[0] != 0 && bytes[1] == 0)) {
      return StandardCharsets.UTF_16LE;
    }
    if (startsWith(bytes, 0xfe, 0xff) || (pair && bytes[0] == 0 && bytes[1] != 0)) {
      return StandardCharsets.UTF_16BE;
    }
    if (isValid(bytes, StandardCharsets.UTF_8)) {
      return StandardCharsets.UTF_8;
    }
    if (Charset.isSupported(JAPANESE)) {
      Charset japanese = Charset.forName(JAPANESE);
      if (isValid(bytes, japanese) && KANA.matcher(new String(bytes, japanese)).find()) {
        return japanese;
      }
    }
    return WESTERN;
  }

  /** Whether text that was read as Windows-1252 seems to be in another encoding. */
  public static boolean looksGarbled(String text) {
    return GARBLED.matcher(text).find();
  }

  /** Refuses the decoded text if Windows-1252 was guessed and does not look right. */
  public static void refuseGarbled(byte[] bytes, String text, String source) {
    Matcher garbled = GARBLED.matcher(text);
    if (charsetOf(bytes).equals(WESTERN) && garbled.find()) {
      throw new InvalidInputException(
          source,
          "the encoding is unclear, as line "
              + text.substring(0, garbled.end()).lines().count()
              + " reads "
              + InputError.quote(garbled.group())
              + "; save the file as UTF-8");
    }
  }

  private static boolean isValid(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(8192);
    CoderResult result;
    do {
      result = decoder.decode(in, out.clear(), true);
    } while (result.isOverflow());
    return !result.isError();
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xff) == start[i]);
  }

  private static void checkSize(long size, String source) {
    if (size > MAX_BYTES) {
      throw new InvalidInputException(
          source, "the file is over the limit of " + (MAX_BYTES >> 20) + " MB; split or trim it");
    }
  }
}
