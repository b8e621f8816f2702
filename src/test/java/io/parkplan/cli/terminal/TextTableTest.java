package io.parkplan.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TextTableTest {
  @Test
  void columnsLineUpWhateverTheScript() {
    TextTable table = new TextTable("Stop", ">Queue");
    table.add("海底2万マイル", "5");
    table.add("Cafe\u0301", "120");
    table.add("ｱｸｱ", "15");

    assertThat(table.toString().lines())
        .containsExactly(
            "Stop           Queue",
            "海底2万マイル      5",
            "Cafe\u0301             120",
            "ｱｸｱ               15");
  }

  @Test
  void controlCharactersNeverReachTheTerminal() {
    TextTable table = new TextTable("");
    table.add("a\nb\u001b[2J");

    assertThat(table).hasToString("a b [2J\n");
  }
}
