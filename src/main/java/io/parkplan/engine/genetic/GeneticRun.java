package io.parkplan.engine.genetic;

import io.jenetics.Chromosome;
import io.jenetics.EnumGene;
import io.jenetics.Genotype;
import io.jenetics.PermutationChromosome;
import io.jenetics.Phenotype;
import io.jenetics.engine.Constraint;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.ISeq;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import io.parkplan.engine.Budget;
import io.parkplan.engine.Parameter;
import io.parkplan.engine.Search;
import io.parkplan.engine.Settings;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.RouteScore;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.random.RandomGeneratorFactory;

/**
 * One run of PGA or APGA. Everything happens on the caller's thread, with a random generator that
 * is scoped to the run, so a seed repeats exactly whatever else is running.
 */
final class GeneticRun {
  /** In the order of a family's children. */
  private static final List<String> OPERATORS = List.of("permutation", "shift", "inversion");

  private static final String DEFAULT_GENERATOR = "io.jenetics.util.defaultRandomGenerator";

  static {
    // Jenetics fails to load where its default generator is missing, as in a trimmed runtime.
    if (System.getProperty(DEFAULT_GENERATOR) == null
        && RandomGeneratorFactory.all().noneMatch(each -> each.name().equals("L64X256MixRandom"))) {
      System.setProperty(DEFAULT_GENERATOR, "Random");
    }
  }

  private static final double ROUNDING = 1e-9;

  private final Search search;
  private final Settings settings;
  private final boolean annealing;
  private final int[] stops;
  private final int[] order;
  private final PrefixDecoder decoder;
  private final double penalty;
  private double acceptance = Double.NaN;

  /** The best fitness since the last restart, and the generations since it last rose. */
  private double record;

  private long stalled;

  GeneticRun(Search search, boolean annealing) {
    this.search = search;
    this.annealing = annealing;
    settings = search.settings();
    stops = search.day().candidates();
    order = new int[stops.length];
    decoder = new PrefixDecoder(search.day(), stops.length);
    penalty = fitnessSpan(search.day(), stops);
  }

  /** More than the fitness of any two routes can differ by. */
  private static double fitnessSpan(Day day, int[] stops) {
    double minutes = day.timing().leave() - day.timing().arrive();
    double rewards =
        Arrays.stream(stops)
            .mapToDouble(stop -> Math.abs(day.reward(stop, 0)) + Math.abs(day.reward(stop, 1)))
            .sum();
    return 1 + rewards + minutes * Math.max(day.walkCost(), day.queueCost());
  }

  void run() {
    if (stops.length < 2) {
      search.count(1);
      decoder.decode(stops);
      search.offer(decoder.route(), decoder.length());
      return;
    }
    RandomRegistry.using(new SplittableRandom(search.seed()), random -> evolve());
  }

  private void evolve() {
    Engine<EnumGene<Integer>, Double> engine =
        new Engine.Builder<EnumGene<Integer>, Double>(
                this::evaluate, Genotype.of(PermutationChromosome.ofInteger(stops.length)))
            .populationSize((int) settings.number(GeneticEngine.POPULATION))
            .setup(family())
            // The alterers cannot break a permutation, so checking each child is wasted time.
            .constraint(Constraint.of(individual -> true))
            .executor(Runnable::run)
            .build();
    MetropolisSurvival survival = annealing ? survival() : null;
    long patience = (long) settings.number(GeneticEngine.RESTART);
    long left = generations();
    search.startClock();
    do {
      record = Double.NEGATIVE_INFINITY;
      stalled = 0;
      Iterator<EvolutionResult<EnumGene<Integer>, Double>> evolution =
          (survival == null
                  ? engine.stream()
                  : survival.stream(engine, this::credit, share -> acceptance = share))
              .iterator();
      do {
        EvolutionResult<EnumGene<Integer>, Double> generation = evolution.next();
        left--;
        if (search.isOver()) {
          return;
        }
        if (survival == null) {
          credit(generation.population());
        }
        end(
            generation,
            survival == null ? Double.NaN : survival.temperature(generation.generation()));
      } while (left > 0 && (patience == 0 || stalled < patience));
    } while (left > 0);
  }

  /** Credits each operator with the children that are better than their parents. */
  private void credit(ISeq<Phenotype<EnumGene<Integer>, Double>> families) {
    int familySize = OPERATORS.size() + 1;
    for (int i = 0; i < families.size(); i++) {
      int rank = i % familySize;
      if (rank > 0 && families.get(i).fitness() > families.get(i - rank).fitness() + ROUNDING) {
        search.trace().improvedBy(OPERATORS.get(rank - 1));
      }
    }
  }

  private void end(EvolutionResult<EnumGene<Integer>, Double> generation, double temperature) {
    // A generation of nothing but copies must still use up an effort budget.
    search.count(generation.alterCount() == 0 ? 1 : 0);
    double sum = 0;
    stalled++;
    for (Phenotype<EnumGene<Integer>, Double> individual : generation.population()) {
      sum += individual.fitness();
      if (individual.fitness() > record + ROUNDING) {
        record = individual.fitness();
        stalled = 0;
      }
    }
    search.endGeneration(sum / generation.population().size(), temperature, acceptance);
  }

  private long generations() {
    return settings.isSet(GeneticEngine.GENERATIONS) || search.budget().equals(Budget.UNLIMITED)
        ? (long) settings.number(GeneticEngine.GENERATIONS)
        : Long.MAX_VALUE;
  }

  private FamilyAlterer<EnumGene<Integer>, Double> family() {
    return new FamilyAlterer<>(
        List.of(
            child(ParthenoAlterer::permutation, GeneticEngine.PERMUTATION),
            child(ParthenoAlterer::shift, GeneticEngine.SHIFT),
            child(ParthenoAlterer::inversion, GeneticEngine.INVERSION)));
  }

  private ParthenoAlterer<EnumGene<Integer>, Double> child(
      DoubleFunction<ParthenoAlterer<EnumGene<Integer>, Double>> operator,
      Parameter.Numeric probability) {
    return operator
        .apply(settings.number(probability))
        .withMultiPoint(
            settings.number(GeneticEngine.MULTI_POINT),
            (int) settings.number(GeneticEngine.MOST_POINTS));
  }

  private MetropolisSurvival survival() {
    return new MetropolisSurvival(
        settings.number(GeneticEngine.TEMPERATURE),
        settings.number(GeneticEngine.COOLING),
        MetropolisSurvival.Reference.valueOf(
            settings.choice(GeneticEngine.REFERENCE).toUpperCase(Locale.ROOT)));
  }

  /** Once the budget is spent, the rest of the last generation gets a token value, unread. */
  private ISeq<Phenotype<EnumGene<Integer>, Double>> evaluate(
      Seq<Phenotype<EnumGene<Integer>, Double>> population) {
    MSeq<Phenotype<EnumGene<Integer>, Double>> evaluated = MSeq.of(population);
    for (int i = 0; i < evaluated.size(); i++) {
      Phenotype<EnumGene<Integer>, Double> individual = evaluated.get(i);
      if (individual.nonEvaluated()) {
        boolean spent = search.evaluations() > 0 && search.isOver();
        evaluated.set(
            i,
            individual.withFitness(spent ? -penalty : fitness(individual.genotype().chromosome())));
      }
    }
    return evaluated.toISeq();
  }

  /** The route's fitness, less a penalty that ranks routes as {@link RouteScore} does. */
  private double fitness(Chromosome<EnumGene<Integer>> chromosome) {
    for (int position = 0; position < order.length; position++) {
      order[position] = stops[chromosome.get(position).alleleIndex()];
    }
    RouteScore score = decoder.decode(order);
    search.count(1);
    search.offer(decoder.route(), decoder.length(), score);
    double late = score.excess() > 0 ? search.day().requirementCount() + 1 + score.excess() : 0;
    return score.fitness() - penalty * (score.missing() + late);
  }
}
