package io.parkplan.engine.edit;

/** A SplitMix64 generator with the few draws that the search needs. One seed, one sequence. */
public final class Dice {
  private long state;

  public Dice(long seed) {
    state = seed;
    state = next();
  }

  private long next() {
    state += 0x9E3779B97F4A7C15L;
    long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 31);
  }

  /** A whole number from 0 up to, but without, {@code bound}. */
  public int below(int bound) {
    return (int) (((next() >>> 32) * bound) >>> 32);
  }

  /** A number from 0 up to, but without, 1. */
  public double share() {
    return (next() >>> 11) * 0x1.0p-53;
  }

  public boolean chance(double probability) {
    return share() < probability;
  }

  /** An exponentially distributed number with mean 1, the same on every machine. */
  public double exponential() {
    return -StrictMath.log(1 - share());
  }
}
