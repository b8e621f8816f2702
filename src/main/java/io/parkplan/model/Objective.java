package io.parkplan.model;

/**
 * What makes one day better than another. The weights of the three terms sum to 1.
 *
 * @param count rewards each attraction visited for the first time
 * @param satisfaction rewards the worth of every visit
 * @param time charges for each minute of queueing and walking
 * @param walkVersusQueue how many minutes of queueing one minute of walking is as bad as
 * @param costPerMoney charges for each unit of money spent on passes
 * @param extensions the host's own data
 */
public record Objective(
    Term count,
    Term satisfaction,
    Term time,
    double walkVersusQueue,
    double costPerMoney,
    Extensions extensions) {
  /** The same, with no extensions. */
  public Objective(
      Term count, Term satisfaction, Term time, double walkVersusQueue, double costPerMoney) {
    this(count, satisfaction, time, walkVersusQueue, costPerMoney, Extensions.NONE);
  }

  /** The objective of Yang, Li and Li (2020). */
  public static final Objective DEFAULT =
      new Objective(new Term(0.2, 1), new Term(0.5, 10), new Term(0.3, 0.1), 1, 0);

  /** A term's share of the objective, and the factor that brings its unit to scale. */
  public record Term(double weight, double factor, Extensions extensions) {
    /** The same, with no extensions. */
    public Term(double weight, double factor) {
      this(weight, factor, Extensions.NONE);
    }

    /** What one unit of the term adds to or takes from fitness. */
    public double coefficient() {
      return weight * factor;
    }
  }
}
