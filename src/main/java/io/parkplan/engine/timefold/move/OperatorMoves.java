package io.parkplan.engine.timefold.move;

import io.parkplan.engine.edit.RouteEditor;
import io.parkplan.engine.paper.Operator;
import io.parkplan.engine.timefold.bridge.EditMoves;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/**
 * Selects moves that apply one of the paper's operators.
 *
 * <p>The operator acts on a chromosome: the route, then a gene for going home, then a random sample
 * of the visits left out. What ends up before that gene is the new route. So, as in the paper, the
 * same operator reorders the day and brings attractions in and out.
 */
public final class OperatorMoves extends EditMoves {
  private Operator operator = Operator.PERMUTATION;
  private String kind = "permutation";
  private int mostPoints = 1;
  private boolean trim;

  /** Sets the custom property {@code operator}: permutation, shift or inversion. */
  public void setOperator(String name) {
    kind = name.toLowerCase(Locale.ROOT);
    operator =
        Arrays.stream(Operator.values())
            .filter(each -> each.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "operator is \"" + name + "\"; give permutation, shift or inversion."));
  }

  /** Sets {@code mostPoints}: 1 for the single-point form, more for the multi-point form. */
  public void setMostPoints(int mostPoints) {
    if (mostPoints < 1) {
      throw new IllegalArgumentException("mostPoints is " + mostPoints + "; give 1 or more");
    }
    this.mostPoints = mostPoints;
  }

  /** Sets {@code trim}: whether a move drops stops until the route is on time. */
  public void setTrim(boolean trim) {
    this.trim = trim;
  }

  @Override
  protected String kind() {
    return kind;
  }

  @Override
  protected void edit(RouteEditor route, Random random) {
    route.operate(operator, mostPoints, random);
    if (trim) {
      route.trim();
    }
  }
}
