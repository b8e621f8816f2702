package io.parkplan.io.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.AbstractList;

/** A read-only JSON array over doubles, so that a matrix needs no object for each cell. */
public final class PackedNumbers extends AbstractList<JsonNode> {
  private final double[] numbers;

  private PackedNumbers(double[] numbers) {
    this.numbers = numbers;
  }

  public static ArrayNode of(double[] numbers) {
    return new ArrayNode(JsonNodeFactory.instance, new PackedNumbers(numbers));
  }

  @Override
  public JsonNode get(int index) {
    return Json.number(numbers[index]);
  }

  @Override
  public int size() {
    return numbers.length;
  }
}
