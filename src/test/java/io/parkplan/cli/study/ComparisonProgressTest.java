package io.parkplan.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ComparisonProgressTest {
  @Test
  void drawsABarOnlyOnATerminal() {
    assertThat(shownAtTheStart(true)).contains("\r", "3/8", "[=");
    assertThat(shownAtTheStart(false)).contains("3 of 8").doesNotContain("[");
  }

  private static String shownAtTheStart(boolean onTerminal) {
    StringWriter text = new StringWriter();
    try (ComparisonProgress progress = new ComparisonProgress(new PrintWriter(text), onTerminal)) {
      progress.started(3, 8);
    }
    return text.toString();
  }
}
