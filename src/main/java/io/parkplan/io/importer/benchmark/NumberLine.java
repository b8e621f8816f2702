package io.parkplan.io.importer.benchmark;

import io.parkplan.model.InvalidInputException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A line of a benchmark file, split at white space. */
record NumberLine(String place, List<String> words) {
  private static final Pattern SPACE = Pattern.compile("\\h+");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

  /** The lines that are not blank. */
  static List<NumberLine> of(String text, String source) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .filter(i -> !lines.get(i).isBlank())
        .mapToObj(
            i ->
                new NumberLine(
                    source + ", line " + (i + 1), List.of(SPACE.split(lines.get(i).strip()))))
        .toList();
  }

  boolean startsWithNumber() {
    return NUMBER.matcher(words.get(0)).matches();
  }

  double number(int index, String what) {
    if (index >= words.size()) {
      throw error("ends before the " + what + "; check that the file is complete");
    }
    String word = words.get(index);
    if (word.length() > 40 || !NUMBER.matcher(word).matches()) {
      throw error("the " + what + " is \"" + word + "\"; it must be a number");
    }
    return Double.parseDouble(word);
  }

  double amount(int index, String what) {
    double value = number(index, what);
    if (value < 0) {
      throw error("the " + what + " is " + words.get(index) + "; it must be 0 or more");
    }
    return value;
  }

  int whole(int index, String what, int least, int most) {
    double value = number(index, what);
    if (value != Math.rint(value) || value < least || value > most) {
      throw error(
          "the %s is %s; it must be a whole number from %s to %s"
              .formatted(what, words.get(index), least, most));
    }
    return (int) value;
  }

  InvalidInputException error(String message) {
    return new InvalidInputException(place, message);
  }
}
