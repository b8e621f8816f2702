package io.parkplan.crowd.shifts;

import io.parkplan.model.InvalidInputException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The fewest paid quarters that cover one attraction's need.
 *
 * <p>Unbroken shifts make an interval matrix, whose linear program has whole optima (Veinott and
 * Wagner, 1962), so one solve is the proof. A meal breaks that, and branch and bound closes the
 * gap. Each person also costs a trifle, too small to outweigh a quarter, so that long shifts are
 * preferred.
 */
final class CoverSearch {
  private final List<ShiftShape> shapes;
  private final double trifle;
  private final int leastPaid;
  private final CoverProgram root;
  private final Random random = new Random(0);
  private int[] best = new int[0];
  private long bestPaid = Long.MAX_VALUE;
  private long workLeft;
  private boolean proven;

  /** Solves the linear program. {@code need} begins at the quarter {@code first}. */
  CoverSearch(int first, int[] need, ShiftRules rules) {
    shapes = ShiftShape.all(first, first + need.length, rules);
    trifle = 0.1 / Math.min(1e4, 1.0 + Arrays.stream(need).sum());
    leastPaid = shapes.stream().mapToInt(ShiftShape::paid).min().orElse(1);
    CoverProgram fewest = new CoverProgram(shapes, first, need, 0, shape -> 1);
    if (!fewest.solve()) {
      throw new InvalidInputException(
          "meal-after",
          "no shift of "
              + ShiftRules.spell(rules.shortest())
              + " to "
              + ShiftRules.spell(rules.longest())
              + " can cover the need with one meal and at most "
              + ShiftRules.spell(rules.mealAfter())
              + " of work on each side; raise it, or allow shorter shifts");
    }
    // People come whole, which tightens the bound where most shifts have a meal.
    root =
        new CoverProgram(
            shapes,
            first,
            need,
            (int) Math.ceil(fewest.cost() - 1e-4),
            shape -> shape.paid() + trifle);
    root.solve();
  }

  /** Searches until the best cover is proven, or about that much work is done. */
  void run(long work) {
    workLeft = work;
    // Each pass may turn from the likelier branch once more than the last, until one cuts nothing
    // off.
    for (int detours = 0; !proven && (workLeft > 0 || detours == 0); detours++) {
      proven = explore(new CoverProgram(root), detours) || bestPaid <= bound(root);
    }
  }

  /** No cover within a solved program's bounds is paid for fewer quarters. */
  private long bound(CoverProgram program) {
    return (long) Math.ceil(program.cost() / (1 + trifle / leastPaid) - 1e-6);
  }

  /** Says whether nothing better than the best can be left within the program's bounds. */
  private boolean explore(CoverProgram program, int detours) {
    boolean complete = true;
    while (bestPaid > bound(root)) {
      boolean feasible = program.solve();
      workLeft -= program.work();
      if (!feasible || bound(program) >= bestPaid) {
        return complete;
      }
      int[] fractional = program.fractional();
      if (fractional.length == 0) {
        keep(program);
        return complete;
      }
      if (workLeft <= 0 && best.length > 0) {
        return false;
      }
      int shape = nearestToWhole(program, fractional);
      if (detours > 0) {
        CoverProgram fewer = new CoverProgram(program);
        fewer.round(shape, false);
        complete &= explore(fewer, detours - 1);
      } else {
        complete = false;
      }
      program.round(shape, true);
    }
    return true;
  }

  private int nearestToWhole(CoverProgram program, int[] fractional) {
    int chosen = fractional[0];
    double most = 0;
    for (int shape : fractional) {
      double part = program.value(shape) % 1 + 0.1 * random.nextDouble();
      chosen = part > most ? shape : chosen;
      most = Math.max(most, part);
    }
    return chosen;
  }

  private void keep(CoverProgram program) {
    int[] people =
        IntStream.range(0, shapes.size())
            .map(shape -> (int) Math.rint(program.value(shape)))
            .toArray();
    long paid =
        IntStream.range(0, people.length)
            .mapToLong(shape -> (long) people[shape] * shapes.get(shape).paid())
            .sum();
    if (paid < bestPaid) {
      best = people;
      bestPaid = paid;
    }
  }

  /** The people on each shape that the best cover uses. */
  Map<ShiftShape, Integer> best() {
    Map<ShiftShape, Integer> people =
        new TreeMap<>(
            Comparator.comparingInt(ShiftShape::from)
                .thenComparingInt(ShiftShape::to)
                .thenComparingInt(ShiftShape::mealFrom));
    IntStream.range(0, best.length)
        .filter(shape -> best[shape] > 0)
        .forEach(shape -> people.put(shapes.get(shape), best[shape]));
    return people;
  }

  long leastPaidQuarters() {
    return proven ? bestPaid : bound(root);
  }
}
