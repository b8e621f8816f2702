package io.parkplan.crowd;

import io.parkplan.model.InvalidInputException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * How to forecast. Immutable: each {@code with} method returns a changed copy. The same input,
 * seed, cohorts, rounds and effort give the same forecast on any machine and any number of threads.
 */
public final class CrowdOptions {
  private long seed;
  private WhatIf whatIf = WhatIf.NONE;
  private int cohorts = 320;
  private int rounds = 16;
  private long effort = 30;
  private int threads = Math.min(8, Runtime.getRuntime().availableProcessors());
  private Consumer<CrowdProgress> listener = progress -> {};
  private BooleanSupplier cancellation = () -> false;

  private CrowdOptions() {}

  /** Seed 0, no what-if, and a thread for each processor up to eight. */
  public static CrowdOptions defaults() {
    return new CrowdOptions();
  }

  private CrowdOptions with(Consumer<CrowdOptions> change) {
    CrowdOptions copy = new CrowdOptions();
    copy.seed = seed;
    copy.whatIf = whatIf;
    copy.cohorts = cohorts;
    copy.rounds = rounds;
    copy.effort = effort;
    copy.threads = threads;
    copy.listener = listener;
    copy.cancellation = cancellation;
    change.accept(copy);
    return copy;
  }

  private static void requireUpTo(String name, long value, long most) {
    if (value < 1 || value > most) {
      throw new InvalidInputException(name, value + " is out of range; give 1 to " + most);
    }
  }

  /** Decides the tastes and the searches. */
  public CrowdOptions withSeed(long value) {
    return with(copy -> copy.seed = value);
  }

  /** Forecasts this change too, which doubles the work. */
  public CrowdOptions withWhatIf(WhatIf value) {
    return with(copy -> copy.whatIf = value);
  }

  /**
   * About how many cohorts the parties are planned in. More give smoother queues, and take longer.
   */
  public CrowdOptions withCohorts(int count) {
    requireUpTo("cohorts", count, 10_000);
    return with(copy -> copy.cohorts = count);
  }

  /** The most times that each cohort re-plans. */
  public CrowdOptions withRounds(int count) {
    requireUpTo("rounds", count, 1000);
    return with(copy -> copy.rounds = count);
  }

  /** The steps of each search for a plan. A step takes out some stops and fills the gap anew. */
  public CrowdOptions withEffort(long evaluations) {
    requireUpTo("effort", evaluations, 100_000_000);
    return with(copy -> copy.effort = evaluations);
  }

  /** How many cohorts plan at once. */
  public CrowdOptions withThreads(int count) {
    requireUpTo("threads", count, 256);
    return with(copy -> copy.threads = count);
  }

  /** Hears of progress on the thread that asked for the forecast. */
  public CrowdOptions withListener(Consumer<CrowdProgress> value) {
    return with(copy -> copy.listener = value);
  }

  /** Is asked often, from several threads. Once it answers true, the forecast is abandoned. */
  public CrowdOptions withCancellation(BooleanSupplier value) {
    return with(copy -> copy.cancellation = value);
  }

  public long seed() {
    return seed;
  }

  public WhatIf whatIf() {
    return whatIf;
  }

  public int cohorts() {
    return cohorts;
  }

  public int rounds() {
    return rounds;
  }

  public long effort() {
    return effort;
  }

  public int threads() {
    return threads;
  }

  Consumer<CrowdProgress> listener() {
    return listener;
  }

  BooleanSupplier cancellation() {
    return cancellation;
  }
}
