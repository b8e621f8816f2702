package io.parkplan.crowd.equilibrium;

/**
 * How far the queue that some guests would make at a ride lies from the expected one. The measure
 * is the squared difference in minutes, summed over the day.
 */
final class Backlog {
  private final ExpectedWaits expected;
  private final double[] joining;

  /** By how much the measure grows with a minute's more work at each time, and how that grows. */
  private final double[] slopes;

  private final double[] curvatures;
  private boolean stale = true;

  Backlog(ExpectedWaits expected) {
    this.expected = expected;
    joining = new double[expected.size()];
    slopes = new double[joining.length];
    curvatures = new double[joining.length];
  }

  /** Adds guests who join then; a negative number takes them off again. */
  void add(double time, double guests) {
    expected.spread(joining, time, guests);
    stale = true;
  }

  /** What each of so many more guests who join then adds to the measure; below 0 if they help. */
  double strain(double time, double guests) {
    if (stale) {
      update();
    }
    double work = guests * expected.minutesPerGuest();
    return expected.read(slopes, time) + work * expected.read(curvatures, time) / 2;
  }

  private void update() {
    double spacing = expected.spacing();
    double queue = 0;
    for (int i = 0; i < joining.length; i++) {
      queue += joining[i] * expected.minutesPerGuest() - expected.width(i);
      // A ride that idles while a wait is expected must still draw guests, so it may go below 0.
      boolean busy = queue > -expected.minutes(i);
      queue = busy ? queue : -expected.minutes(i);
      slopes[i] = spacing * (queue - expected.minutes(i));
      curvatures[i] = busy ? spacing : 0;
    }
    for (int i = joining.length - 2; i >= 0; i--) {
      if (curvatures[i] > 0) {
        slopes[i] += slopes[i + 1];
        curvatures[i] += curvatures[i + 1];
      }
    }
    stale = false;
  }
}
