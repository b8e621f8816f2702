package io.parkplan.engine.timefold.move;

import io.parkplan.engine.edit.RouteEditor;
import io.parkplan.engine.timefold.bridge.EditMoves;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Selects moves that take some stops out, put others in beside their nearest neighbours, and then
 * drop the weakest until the route is on time. So one stop can replace several, and several one.
 */
public final class TradeMoves extends EditMoves {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,2})(?:-(\\d{1,2}))?");

  private int[] out = {0, 0};
  private int[] in = {1, 1};
  private double blind;

  /** Sets the custom property {@code out}: how many stops go first, such as 0 or 1-3. */
  public void setOut(String range) {
    out = range("out", range);
  }

  /** Sets {@code in}: how many stops come, such as 1 or 1-3. */
  public void setIn(String range) {
    in = range("in", range);
  }

  /** Sets {@code blind}: the share of moves that take any stop and put it anywhere, from 0 to 1. */
  public void setBlind(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("blind is " + share + "; give 0 to 1.");
    }
    blind = share;
  }

  private static int[] range(String property, String text) {
    Matcher ends = RANGE.matcher(text.strip());
    if (ends.matches()) {
      int least = Integer.parseInt(ends.group(1));
      int most = ends.group(2) == null ? least : Integer.parseInt(ends.group(2));
      if (least <= most) {
        return new int[] {least, most};
      }
    }
    throw new IllegalArgumentException(
        property + " is \"" + text + "\"; give a number below 100 or a range, such as 1-3.");
  }

  @Override
  protected String kind() {
    return blind == 1
        ? "blind trade"
        : out[1] == 0 ? "insertion" : in[1] == 0 ? "removal" : "trade";
  }

  @Override
  protected void edit(RouteEditor route, Random random) {
    route
        .trade(
            random.nextInt(out[0], out[1] + 1),
            random.nextInt(in[0], in[1] + 1),
            random.nextDouble() < blind)
        .trim();
  }
}
