package io.parkplan.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.parkplan.io.importer.input.Source;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
  @ParameterizedTest
  @CsvSource({
    "UTF-8, Café タワー", "UTF-16LE, Café タワー", "UTF-16BE, Café タワー", "UTF-16, タワー",
    "x-UTF-16LE-BOM, タワー", "X-UTF-32LE-BOM, タワー", "windows-1252, Café – it’s",
        "Shift_JIS, タワー・オブ・テラー"
  })
  void findsTheEncoding(String charset, String text) throws IOException {
    byte[] bytes = text.getBytes(Charset.forName(charset));

    assertThat(TextFiles.decode(bytes, "")).isEqualTo(text);
    assertThat(streamed(bytes)).isEqualTo(text);
  }

  @Test
  void aStreamMayHaveACharacterAcrossTheEndOfItsSample() throws IOException {
    String text = "タ".repeat(400_000);

    assertThat(streamed(("\uFEFF" + text).getBytes(StandardCharsets.UTF_8))).isEqualTo(text);
  }

  @Test
  void saysWhyAFileCannotBeRead(@TempDir Path folder) throws IOException {
    Path huge = folder.resolve("huge.json");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(TextFiles.MAX_BYTES + 1L);
    }
    Path zip = Files.write(folder.resolve("a.zip"), new byte[] {'P', 'K', 3, 4});

    assertThatThrownBy(() -> TextFiles.read(huge)).hasMessageContainingAll("huge.json", "64 MB");
    assertThatThrownBy(() -> TextFiles.read(zip)).hasMessageContaining("archive");
    assertThatThrownBy(() -> TextFiles.read(folder)).hasMessageContaining("folder");
    assertThatThrownBy(() -> TextFiles.read(folder.resolve("x")))
        .hasMessageContaining("no such file");
  }

  private static String streamed(byte[] bytes) throws IOException {
    StringWriter text = new StringWriter();
    Source.of("text", bytes).reader().transferTo(text);
    return text.toString();
  }
}
