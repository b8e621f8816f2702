package io.parkplan.engine.timefold.move;

import io.parkplan.engine.edit.RouteEditor;
import io.parkplan.engine.timefold.bridge.EditMoves;
import java.util.List;
import java.util.Random;

/**
 * Selects moves that bring near stops together in the route, and then drop the weakest if it has
 * become late.
 */
public final class ReorderMoves extends EditMoves {
  /** The share of relocations that ignore distance, for days on which when matters as much. */
  private static final double BLIND = 0.3;

  private boolean reverses;

  /** Sets the custom property {@code kind}: a stretch's relocation, or its reversal. */
  public void setKind(String kind) {
    if (!List.of("relocation", "reversal").contains(kind)) {
      throw new IllegalArgumentException("kind is \"" + kind + "\"; give relocation or reversal.");
    }
    reverses = kind.equals("reversal");
  }

  @Override
  protected String kind() {
    return reverses ? "reversal" : "relocation";
  }

  @Override
  protected void edit(RouteEditor route, Random random) {
    (reverses ? route.reverse() : route.relocate(random.nextDouble() < BLIND)).trim();
  }
}
