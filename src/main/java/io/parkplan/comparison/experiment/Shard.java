package io.parkplan.comparison.experiment;

import io.parkplan.model.InvalidInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of several processes that share a comparison. All variants of one problem and seed fall to
 * the same shard, so that they meet on the same machine.
 *
 * @param number which one, from 1
 * @param count how many there are
 */
public record Shard(int number, int count) {
  /** The only shard of a comparison that is not split. */
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern SPELLING = Pattern.compile("(\\d{1,6})\\s*/\\s*(\\d{1,6})");

  /** Checks the range. */
  public Shard {
    if (number < 1 || number > count) {
      throw new InvalidInputException(
          "--shard",
          "%d/%d is out of range; shards count from 1, as in 1/8 to 8/8".formatted(number, count));
    }
  }

  /** Reads {@code 2/8}. */
  public static Shard parse(String text) {
    Matcher parts = SPELLING.matcher(text.strip());
    if (!parts.matches()) {
      throw new InvalidInputException(
          "--shard", "\"" + text + "\" is not a shard; write 2/8 for the second of eight");
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  public boolean holds(int block) {
    return block % count == number - 1;
  }
}
