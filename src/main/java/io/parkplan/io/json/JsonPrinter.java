package io.parkplan.io.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Iterator;

/** Lays JSON out for people: what is short stays on one line, and so does a row of numbers. */
final class JsonPrinter {
  private static final int WIDTH = 100;

  private final StringBuilder out = new StringBuilder();

  private JsonPrinter() {}

  static String print(JsonNode node) {
    JsonPrinter printer = new JsonPrinter();
    printer.block(node, "");
    return printer.out.append('\n').toString();
  }

  private void block(JsonNode node, String indent) {
    int start = out.length();
    boolean unbroken = node.isEmpty() || node.path(0).isNumber();
    if (line(node, unbroken ? Integer.MAX_VALUE : out.lastIndexOf("\n") + WIDTH)) {
      return;
    }
    out.setLength(start);
    String inner = indent + "  ";
    out.append(node.isObject() ? '{' : '[');
    Iterator<String> names = node.fieldNames();
    String separator = "\n";
    for (JsonNode member : node) {
      out.append(separator).append(inner);
      name(names);
      block(member, inner);
      separator = ",\n";
    }
    out.append('\n').append(indent).append(node.isObject() ? '}' : ']');
  }

  /** Writes a value on one line, or gives up once the output is longer than {@code limit}. */
  private boolean line(JsonNode node, int limit) {
    if (node.isContainerNode()) {
      out.append(node.isObject() ? '{' : '[');
      Iterator<String> names = node.fieldNames();
      String separator = "";
      for (JsonNode member : node) {
        out.append(separator);
        name(names);
        if (!line(member, limit)) {
          return false;
        }
        separator = ", ";
      }
      out.append(node.isObject() ? '}' : ']');
    } else if (node.isTextual()) {
      quote(node.textValue());
    } else {
      boolean unwritable = node.isDouble() && !Double.isFinite(node.doubleValue());
      out.append(unwritable ? "null" : node.asText());
    }
    return out.length() <= limit;
  }

  private void name(Iterator<String> names) {
    if (names.hasNext()) {
      quote(names.next());
      out.append(": ");
    }
  }

  private void quote(String text) {
    out.append('"');
    JsonStringEncoder.getInstance().quoteAsString(text, out);
    out.append('"');
  }
}
