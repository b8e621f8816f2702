package io.parkplan.engine.kernel;

import io.parkplan.io.RandomParks;
import io.parkplan.schedule.Day;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One kernel step from a full tour: the move, then trimming and refilling. */
@State(Scope.Thread)
public class KernelMoves {
  private static final double MINUTES_PER_STOP = 25;

  @Param({"ruin", "intrusion", "reorder"})
  public String move;

  private final Dice dice = new Dice(0);
  private final Network network = new Network(Day.of(RandomParks.generate(60, 0, true)));
  private final Placement placement = new Placement(network, dice);
  private final Refill refill =
      new Refill(network, dice, placement, new EvaluatorReferee(network.day));
  private final Trim trim = new Trim(network, dice);
  private final Pool pool = new Pool(network);
  private final Tour full = new Tour(network);
  private final Tour candidate = new Tour(network);
  private Move chosen;

  @Setup
  public void fillTheDay() {
    pool.addRandom(full, dice, Integer.MAX_VALUE);
    refill.fill(full, pool, MINUTES_PER_STOP);
    chosen =
        switch (move) {
          case "ruin" -> new Ruin(network, dice);
          case "intrusion" -> new Intrusion(network, dice, placement);
          default -> new Reorder(network, dice);
        };
  }

  @Benchmark
  public double step() {
    candidate.copy(full);
    pool.clear();
    trim.apply(candidate, pool, chosen.apply(candidate, pool));
    refill.fill(candidate, pool, MINUTES_PER_STOP);
    return candidate.fitness();
  }
}
