package io.parkplan.engine.genetic;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.Gene;
import io.jenetics.Phenotype;
import io.jenetics.engine.Engine;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.Seq;
import io.parkplan.model.InvalidInputException;
import java.util.List;

/**
 * Turns each run of copies that {@link GroupSelector} makes into a family: the first stays as the
 * parent, and each of the others becomes a child by one alterer. As an {@link Engine.Setup} it
 * makes a whole engine partheno-genetic.
 *
 * <pre>{@code
 * Engine.builder(fitness, PermutationChromosome.ofInteger(30)).setup(FamilyAlterer.paper()).build()
 * }</pre>
 */
public final class FamilyAlterer<G extends Gene<?, G>, C extends Comparable<? super C>>
    implements Alterer<G, C>, Engine.Setup<G, C> {
  private final List<Alterer<G, C>> children;

  /** A family has a parent, and one child for each of these alterers. */
  public FamilyAlterer(List<? extends Alterer<G, C>> children) {
    if (children.isEmpty()) {
      throw new InvalidInputException("children", "the list is empty; give one alterer or more");
    }
    this.children = List.copyOf(children);
  }

  /** The paper's family of four: one child each by permutation, shift and inversion. */
  public static <G extends Gene<?, G>, C extends Comparable<? super C>>
      FamilyAlterer<G, C> paper() {
    return new FamilyAlterer<>(
        List.<Alterer<G, C>>of(
            ParthenoAlterer.permutation(1),
            ParthenoAlterer.shift(1),
            ParthenoAlterer.inversion(1)));
  }

  /** The parent and its children. */
  public int familySize() {
    return children.size() + 1;
  }

  /** Selects the whole population in groups of a family's size, and lets nobody die of age. */
  @Override
  public void apply(Engine.Builder<G, C> builder) {
    builder
        .offspringFraction(1)
        .offspringSelector(new GroupSelector<>(familySize()))
        .alterers(this)
        .maximalPhenotypeAge(Long.MAX_VALUE);
  }

  @Override
  public AltererResult<G, C> alter(Seq<Phenotype<G, C>> population, long generation) {
    MSeq<Phenotype<G, C>> families = MSeq.of(population);
    int alterations = 0;
    for (int i = 0; i < families.size(); i++) {
      int rank = i % familySize();
      if (rank > 0) {
        AltererResult<G, C> child =
            children.get(rank - 1).alter(ISeq.of(List.of(families.get(i))), generation);
        families.set(i, child.population().get(0));
        alterations += child.alterations();
      }
    }
    return new AltererResult<>(families.toISeq(), alterations);
  }
}
