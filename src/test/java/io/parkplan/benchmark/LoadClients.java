package io.parkplan.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.io.BundledParks;
import io.parkplan.io.PlanFiles;
import io.parkplan.model.Party;
import io.parkplan.model.Plan;
import io.parkplan.web.Api;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Clients that plan, read the plan back, evaluate its route and send a bad request, without pause.
 * Each answer is checked against what the library gives for the same party, seed and effort.
 */
final class LoadClients {
  private static final int CASES = 16;
  private static final int EFFORT = 2_000;

  private record Case(String body, String query, JsonNode route, double fitness) {}

  private final List<Case> cases;
  private final Queue<Long> planMillis = new ConcurrentLinkedQueue<>();
  private final Map<Integer, Integer> statuses = new ConcurrentSkipListMap<>();
  private final AtomicInteger wrong = new AtomicInteger();
  private double seconds;

  LoadClients(String park) {
    Planner planner = Planner.create();
    cases = IntStream.range(0, CASES).mapToObj(seed -> solve(planner, park, seed)).toList();
  }

  /** Each case leaves at its own time, so an answer that went to the wrong client would show. */
  private static Case solve(Planner planner, String park, int seed) {
    LocalTime leave = LocalTime.of(17, 0).plusMinutes(15L * seed);
    Plan plan =
        planner.plan(
            BundledParks.load(park).withParty(Party.builder().leave(leave).build()),
            PlanOptions.defaults().withSeed(seed).withBudget(Budget.effort(EFFORT)));
    return new Case(
        "{'park': '%s', 'party': {'leave': '%s'}}".formatted(park, leave),
        "?effort=" + EFFORT + "&seed=" + seed,
        PlanFiles.toTree(plan).get("route"),
        plan.fitness());
  }

  void run(Api api, int clients, Duration length) throws InterruptedException {
    long start = System.nanoTime();
    long end = start + length.toNanos();
    List<Thread> threads =
        IntStream.range(0, clients).mapToObj(i -> new Thread(() -> repeat(api, i, end))).toList();
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    seconds += (System.nanoTime() - start) / 1e9;
  }

  boolean allRight() {
    return wrong.get() == 0;
  }

  String summary() {
    long[] millis = planMillis.stream().mapToLong(Long::longValue).sorted().toArray();
    return "%d plans of effort %d (%d a second), median %d ms, 99th percentile %d ms; statuses %s; %d wrong"
        .formatted(
            millis.length,
            EFFORT,
            Math.round(millis.length / seconds),
            millis[millis.length / 2],
            millis[millis.length * 99 / 100],
            statuses,
            wrong.get());
  }

  private void repeat(Api api, int first, long endNanos) {
    for (int i = first; System.nanoTime() - endNanos < 0; i++) {
      try {
        visit(api, cases.get(i % CASES));
      } catch (AssertionError | RuntimeException e) {
        if (wrong.incrementAndGet() == 1) {
          e.printStackTrace();
        }
      }
    }
  }

  private void visit(Api api, Case expected) {
    long start = System.nanoTime();
    Api.Reply plan = api.post("/api/plans" + expected.query(), expected.body());
    planMillis.add((System.nanoTime() - start) / 1_000_000);
    check(plan, expected);
    check(api.get(plan.header("Location")), expected);
    String route =
        expected.route().valueStream().map(JsonNode::asText).collect(Collectors.joining(","));
    check(api.post("/api/evaluations?route=" + route, expected.body()), expected);
    count(api.post("/api/plans", expected.body().replace("leave", "lave"))).expect(400);
  }

  private void check(Api.Reply reply, Case expected) {
    JsonNode plan = count(reply).expect(200).json();
    assertThat(plan.get("route")).isEqualTo(expected.route());
    assertThat(plan.get("fitness").asDouble()).isCloseTo(expected.fitness(), within(1e-6));
  }

  private Api.Reply count(Api.Reply reply) {
    statuses.merge(reply.status(), 1, Integer::sum);
    return reply;
  }
}
