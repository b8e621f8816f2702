package io.parkplan.comparison.statistics;

import io.parkplan.comparison.experiment.BestKnown;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Averages over a set of problems. Each problem weighs the same, and one counts only once every
 * variant has run on it.
 *
 * @param name the set's name
 * @param problems how many count
 * @param engines a row for each variant
 * @param published a row for each heuristic that has a published result on all of them
 * @param tests on the problems' mean gaps; none for too few problems to show anything
 */
public record SetAnalysis(
    String name,
    int problems,
    List<Standing> engines,
    List<PublishedRow> published,
    List<Significance> tests) {
  static final String ALL = "all";

  // With five problems, even five wins have a p of 0.0625.
  private static final int FEWEST_TO_TEST = 6;

  /**
   * One variant. Gaps are in percent.
   *
   * @param engine its name
   * @param meanGap of all runs
   * @param bestGap the mean over the problems of the best run's gap
   * @param worstGap of the single worst run
   * @param hitRate the share of runs that reached the reference, from 0 to 1
   * @param problemsHit on how many problems some run did
   * @param millis the mean search time
   * @param millisToBest the mean over the problems of the median time to a run's own best
   */
  public record Standing(
      String engine,
      double meanGap,
      double bestGap,
      double worstGap,
      double hitRate,
      int problemsHit,
      double millis,
      double millisToBest) {}

  public record PublishedRow(
      String heuristic,
      double meanGap,
      double worstGap,
      int problemsHit,
      @Nullable Double millis) {}

  /** All problems together, then each named set of several problems, if there are several such. */
  static List<SetAnalysis> of(List<ProblemAnalysis> all, List<String> engines) {
    List<ProblemAnalysis> complete =
        all.stream().filter(each -> each.summaries().size() == engines.size()).toList();
    if (complete.isEmpty()) {
      return List.of();
    }
    List<SetAnalysis> sets = new ArrayList<>(List.of(of(ALL, complete, engines)));
    Map<String, List<ProblemAnalysis>> bySet =
        complete.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.task().set(), LinkedHashMap::new, Collectors.toList()));
    bySet.remove("");
    bySet.values().removeIf(members -> members.size() < 2);
    if (bySet.size() > 1) {
      bySet.forEach((name, members) -> sets.add(of(name, members, engines)));
    }
    return sets;
  }

  private static SetAnalysis of(String name, List<ProblemAnalysis> problems, List<String> engines) {
    List<Standing> rows = new ArrayList<>();
    Map<String, Sample> closeness = new LinkedHashMap<>();
    for (String engine : engines) {
      List<VariantSummary> own =
          problems.stream().flatMap(each -> each.summary(engine).stream()).toList();
      rows.add(
          new Standing(
              engine,
              Sample.of(own, VariantSummary::meanGap).mean(),
              Sample.of(own, VariantSummary::bestGap).mean(),
              Sample.of(own, VariantSummary::worstGap).max(),
              Sample.of(own, each -> (double) each.hits() / each.runs()).mean(),
              (int) own.stream().filter(each -> each.hits() > 0).count(),
              Sample.of(own, VariantSummary::millis).mean(),
              Sample.of(own, VariantSummary::millisToBest).mean()));
      closeness.put(engine, Sample.of(own, each -> -each.meanGap()));
    }
    return new SetAnalysis(
        name,
        problems.size(),
        rows,
        published(problems),
        problems.size() < FEWEST_TO_TEST ? List.of() : Significance.matched(closeness));
  }

  private static List<PublishedRow> published(List<ProblemAnalysis> problems) {
    Set<String> heuristics = new HashSet<>();
    List<Double> gaps = new ArrayList<>();
    List<Double> seconds = new ArrayList<>();
    for (ProblemAnalysis problem : problems) {
      BestKnown known = problem.task().bestKnown();
      BestKnown.Published result = known == null ? null : known.published();
      if (result == null) {
        return List.of();
      }
      heuristics.add(result.heuristic());
      gaps.add(problem.reference().gapPercent(result.fitness()));
      Optional.ofNullable(result.seconds()).ifPresent(seconds::add);
    }
    if (heuristics.size() > 1) {
      return List.of();
    }
    Sample sample = Sample.of(gaps, gap -> gap);
    return List.of(
        new PublishedRow(
            heuristics.iterator().next(),
            sample.mean(),
            sample.max(),
            (int) gaps.stream().filter(gap -> gap <= 0).count(),
            seconds.size() < gaps.size() ? null : Sample.of(seconds, s -> 1000 * s).mean()));
  }
}
