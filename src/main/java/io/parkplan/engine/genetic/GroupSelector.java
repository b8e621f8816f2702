package io.parkplan.engine.genetic;

import io.jenetics.Gene;
import io.jenetics.Optimize;
import io.jenetics.Phenotype;
import io.jenetics.Selector;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import io.parkplan.model.InvalidInputException;

/**
 * Shuffles the population into groups, and gives all of a group's places to its best member. A
 * winner's copies stand side by side, which is how {@link FamilyAlterer} expects them. Unlike in a
 * tournament everyone competes exactly once, so selecting a whole population never loses its best.
 *
 * <pre>{@code
 * builder.offspringFraction(1).offspringSelector(new GroupSelector<>(4))
 * }</pre>
 */
public final class GroupSelector<G extends Gene<?, G>, C extends Comparable<? super C>>
    implements Selector<G, C> {
  private final int groupSize;

  /** The paper's groups have four members. The last group is smaller if the count is uneven. */
  public GroupSelector(int groupSize) {
    if (groupSize < 1) {
      throw new InvalidInputException("groupSize", groupSize + " is too small; give 1 or more");
    }
    this.groupSize = groupSize;
  }

  @Override
  public ISeq<Phenotype<G, C>> select(Seq<Phenotype<G, C>> population, int count, Optimize goal) {
    if (population.isEmpty()) {
      return ISeq.empty();
    }
    MSeq<Phenotype<G, C>> waiting = MSeq.of(population);
    MSeq<Phenotype<G, C>> selected = MSeq.ofLength(count);
    int next = waiting.size();
    for (int first = 0; first < count; first += groupSize) {
      int end = Math.min(count, first + groupSize);
      for (int place = first; place < end; place++) {
        if (next == waiting.size()) {
          waiting.shuffle(RandomRegistry.random());
          next = 0;
        }
        Phenotype<G, C> member = waiting.get(next++);
        selected.set(first, place == first ? member : goal.best(selected.get(first), member));
      }
      for (int place = first + 1; place < end; place++) {
        selected.set(place, selected.get(first));
      }
    }
    return selected.toISeq();
  }
}
