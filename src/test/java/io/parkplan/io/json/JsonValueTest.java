package io.parkplan.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class JsonValueTest {
  private static <T> T read(String json, Function<JsonValue, T> reader) {
    return JsonValue.read(
        Json.parse(json.replace('\'', '"').getBytes(StandardCharsets.UTF_8), ""), "", reader);
  }

  @Test
  void anUnknownFieldIsFoundAtAnyDepthOfAList() {
    String json =
        "{'a': [{'b': {'c': 1}}, {'b': {'c': 1, 'd': 2}}, {'b': {'c': 1}, 'e': [{'f': 1, 'g': 2}]}]}";
    Function<JsonValue, Integer> item =
        each -> each.get("b").get("c").whole() + each.get("e").list(e -> e.get("f").whole()).size();

    assertThat(
            catchThrowableOfType(
                    InvalidInputException.class, () -> read(json, root -> root.get("a").list(item)))
                .errors())
        .extracting(InputError::place)
        .containsExactly("a[1].b.d", "a[2].e[0].g");
  }

  @Test
  void soIsOneInAnItemThatIsReadLater() {
    assertThatThrownBy(
            () ->
                read(
                    "{'a': [{'b': 1, 'c': 2}]}",
                    root -> root.get("a").list(each -> each).get(0).get("b").whole()))
        .hasMessageContaining("a[0].c");
  }

  @Test
  void nullCountsAsMissing() {
    assertThat(JsonValueTest.<Double>read("{'a': null}", root -> root.get("a").number(7)))
        .isEqualTo(7);
  }
}
