package io.parkplan.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.io.RandomParks;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TraceTest {
  private static Trace traceOf(PlanOptions options) {
    AtomicReference<Trace> trace = new AtomicReference<>();
    Planner.create().plan(RandomParks.generate(30, 1), options.withTraceListener(trace::set));
    return trace.get();
  }

  @Test
  void aLongTraceMergesNeighboursAndKeepsItsEnd() {
    Trace trace = new Trace();
    IntStream.rangeClosed(1, 1001)
        .forEach(number -> trace.add(10L * number, number, number, 7, number % 2));

    // 1,001 generations need a stride of 16, and leave nine over.
    assertThat(trace.generations())
        .hasSize(63)
        .startsWith(new Trace.Generation(16, 160, 16, 8.5, 7, 0.5))
        .endsWith(new Trace.Generation(1001, 10_010, 1001, 997, 7, 5.0 / 9));
  }

  @ParameterizedTest
  @CsvSource({
    "pga, permutation shift inversion",
    "apga, permutation shift inversion",
    "timefold-apga, permutation shift inversion",
    "timefold, ruin intrusion reorder",
    "timefold-native, insertion trade relocation"
  })
  void eachSearchRecordsItsGenerationsAndOperators(String engine, String operators) {
    Trace trace =
        traceOf(PlanOptions.defaults().withEngine(engine).withBudget(Budget.effort(8000)));

    assertThat(trace.improvements()).containsKeys(operators.split(" "));
    assertThat(trace.generations())
        .hasSizeGreaterThan(20)
        .allMatch(each -> each.mean() <= each.best() + 1e-5)
        .extracting(Trace.Generation::best)
        .isSorted();
  }

  @Test
  void apgaRecordsThePapersTemperatureAndWhatItLetsThrough() {
    List<Trace.Generation> hot =
        traceOf(PlanOptions.defaults().withEngine("apga").withParameter("generations", "10"))
            .generations();
    List<Trace.Generation> cold =
        traceOf(
                PlanOptions.defaults()
                    .withEngine("apga")
                    .withParameter("generations", "10")
                    .withParameter("temperature", "0"))
            .generations();

    assertThat(hot).hasSize(10).allMatch(each -> each.acceptance() > 0.9);
    assertThat(hot.get(9).temperature()).isCloseTo(90 * Math.pow(0.99, 9), within(1e-9));
    assertThat(cold).allMatch(each -> each.acceptance() < 0.8);
  }

  @Test
  void aRestartThrowsAStalledPopulationAway() {
    PlanOptions options =
        PlanOptions.defaults()
            .withEngine("pga")
            .withParameter("generations", "99")
            .withParameter("population", "40");
    ToDoubleFunction<PlanOptions> lowestLateMean =
        each ->
            traceOf(each).generations().stream()
                .skip(40)
                .mapToDouble(generation -> generation.mean() / generation.best())
                .min()
                .orElseThrow();

    assertThat(lowestLateMean.applyAsDouble(options.withParameter("restart-after", "3")))
        .isLessThan(lowestLateMean.applyAsDouble(options) - 0.1);
  }
}
