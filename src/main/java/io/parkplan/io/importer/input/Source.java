package io.parkplan.io.importer.input;

import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** The content of one input, and the name by which messages call it. It can be read many times. */
@Internal
public final class Source {

  private static final int SAMPLE_BYTES = 1 << 20;

  private interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final Opener opener;

  private Source(String name, Opener opener) {
    this.name = name;
    this.opener = opener;
  }

  /** An upload or a response. The name is only a label, and never opened. */
  public static Source of(String name, byte[] content) {
    return new Source(name, () -> new ByteArrayInputStream(content));
  }

  /** A file, which is streamed, or a pipe, which is read at once. */
  public static Source of(Path file) {
    String name = file.toString();
    if (!Files.exists(file) || Files.isDirectory(file)) {
      throw new InvalidInputException(
          name, (Files.exists(file) ? "is a folder" : "no such file") + "; check the path");
    }
    Source source = new Source(name, () -> Files.newInputStream(file));
    return Files.isRegularFile(file) ? source : of(name, source.bytes());
  }

  /** All that is left in a stream, such as standard input. */
  public static Source of(String name, InputStream stream) {
    return of(name, new Source(name, () -> stream).bytes());
  }

  public String name() {
    return name;
  }

  /** A file's name without its folder and extension. */
  public static String stem(String name) {
    return name.replaceFirst("^.*[/\\\\]", "").replaceFirst("\\.[^.]*$", "");
  }

  public boolean startsWith(int... signature) {
    try (InputStream in = opener.open()) {
      for (int expected : signature) {
        if (in.read() != expected) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  /** Whether the text opens as a JSON object does. */
  public boolean isJson() {
    try (Reader text = reader()) {
      int first = text.read();
      while (first >= 0 && Character.isWhitespace(first)) {
        first = text.read();
      }
      return first == '{';
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public byte[] bytes() {
    try (InputStream in = opener.open()) {
      return TextFiles.bytes(in, name);
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public String text() {
    return TextFiles.decode(bytes(), name);
  }

  public Reader reader() throws IOException {
    return TextFiles.reader(opener.open());
  }

  /**
   * The legacy encoding in which the text is read; empty if it is Unicode, which needs no guess.
   */
  public Optional<Charset> guessedEncoding() {
    try (InputStream in = opener.open()) {
      byte[] sample = in.readNBytes(SAMPLE_BYTES);
      int length = sample.length;
      // A sample must not end inside a character.
      while (sample.length == SAMPLE_BYTES
          && length > 1
          && (sample[length - 1] < 0 || length % 2 == 1)) {
        length--;
      }
      boolean workbook = startsWith('P', 'K', 3, 4);
      return Optional.of(TextFiles.charsetOf(Arrays.copyOf(sample, length)))
          .filter(charset -> !workbook && !charset.name().startsWith("UTF"));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  public InvalidInputException unreadable(IOException cause) {
    String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InvalidInputException(name, "cannot be read (" + why + "); check the file");
  }
}
