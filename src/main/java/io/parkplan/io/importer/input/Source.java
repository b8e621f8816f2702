package io.parkplan.io.importer.input;

import io.parkplan.model.Internal;
import io.parkplan.model.InvalidInputException;
import io.parkplan.text.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The content of one input, and the name by which messages call it. It can be read many times. */
@Internal
public final class Source {

  private interface Opener {
    InputStream open() throws IOException;
  }

  private final String name;
  private final Opener opener;
  private @Nullable Charset charset;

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
    try (Reader text = new InputStreamReader(opener.open(), StandardCharsets.ISO_8859_1)) {
      // Byte order marks and the zeros of wide encodings are passed over too.
      int first = text.read();
      while (first >= 0 && (first <= ' ' || "\u00ef\u00bb\u00bf\u00fe\u00ff".indexOf(first) >= 0)) {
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

  /** The same content, in the encoding that the options name, if they do. */
  public Source with(ImportOptions options) {
    Source told = new Source(name, opener);
    told.charset = options.charset(ImportOption.ENCODING).orElse(null);
    return told.charset == null ? this : told;
  }

  /** The text without a byte order mark. It may be of any length. */
  public Reader reader() throws IOException {
    Charset encoding = charset();
    PushbackReader reader = new PushbackReader(new InputStreamReader(opener.open(), encoding));
    int first = reader.read();
    if (first >= 0 && first != '\uFEFF') {
      reader.unread(first);
    }
    return reader;
  }

  public Charset charset() {
    if (charset == null) {
      try (InputStream in = opener.open()) {
        charset = Encodings.of(in, name);
      } catch (IOException e) {
        throw unreadable(e);
      }
    }
    return charset;
  }

  public InvalidInputException unreadable(IOException cause) {
    String why = cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InvalidInputException(name, "cannot be read (" + why + "); check the file");
  }
}
