package io.parkplan.engine.kernel;

import io.parkplan.engine.edit.Dice;
import io.parkplan.io.RandomParks;
import io.parkplan.peer.Network;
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
  private final Network tables = new Network(Day.of(RandomParks.generate(60, 0, true)));
  private final Placement placement = new Placement(tables, dice);
  private final Refill refill =
      new Refill(tables, dice, placement, new EvaluatorReferee(tables.day));
  private final Trim trim = new Trim(tables, dice);
  private final Pool pool = new Pool(tables, dice);
  private final Tour full = new Tour(tables);
  private final Tour candidate = new Tour(tables);
  private Move chosen;

  @Setup
  public void fillTheDay() {
    pool.addRandom(full, dice, Integer.MAX_VALUE);
    refill.fill(full, pool, MINUTES_PER_STOP);
    chosen =
        switch (move) {
          case "ruin" -> new Ruin(tables, dice);
          case "intrusion" -> new Intrusion(tables, dice, placement);
          default -> new Reorder(tables, dice);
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
