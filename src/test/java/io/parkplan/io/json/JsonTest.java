package io.parkplan.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.io.Samples;
import io.parkplan.model.InvalidInputException;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"a": 1,}          | line 1, column 9: this is not valid JSON
          {"a": [1           | ends too early
          {"a": 1} // note   | it has a comment
          {"a": 1, "a": 2}   | "a" is given twice
          {} {}              | one document
          {“a”: 1}           | curly quotes
          id,name            | not valid JSON
          ' '                | nothing to read
          {"extensions": NaN} | put it in quotes
          """)
  void malformedTextIsExplained(String text, String words) {
    assertThatThrownBy(() -> Samples.parse(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void aCodePageIsReadOnlyWhereItIsClear() throws IOException {
    byte[] western = "[\"Café São João\"]".getBytes("windows-1252");
    byte[] cyrillic = "[\"Карусель\"]".getBytes("windows-1251");

    assertThat(Json.parse(western, "").get(0).asText()).isEqualTo("Café São João");
    assertThatThrownBy(() -> Json.parse(cyrillic, ""))
        .hasMessageContaining("save the file as UTF-8");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> Samples.parse("[".repeat(100_000))).hasMessageContaining("64 levels");
  }

  @Test
  void tooManyValuesAreRefused() {
    String zeros = "[" + "0,".repeat(JsonTreeParser.MAX_VALUES) + "0]";

    assertThatThrownBy(() -> Samples.parse(zeros)).hasMessageContaining("limit of 3000000 values");
  }

  @Test
  void aMatrixRowKeepsWhatIsNotANumber() {
    String text = "{\"metres\": [[0, 1.5], [2, \"far\", 3]]}\n";

    assertThat(Json.print(Samples.parse(text))).isEqualTo(text);
  }

  @Property(tries = 200, seed = "3")
  void anyTextSurvivesPrinting(@ForAll String name, @ForAll String value) {
    ObjectNode object = Json.object().put(name, value);

    assertThat(Samples.parse(Json.print(object))).isEqualTo(object);
  }

  @Property(tries = 300, seed = "4")
  void aDocumentCutShortIsRefused(@ForAll @IntRange(max = 2000) int length) {
    assertThatThrownBy(() -> Samples.parse(Samples.text("problem").substring(0, length)))
        .isInstanceOf(InvalidInputException.class);
  }
}
