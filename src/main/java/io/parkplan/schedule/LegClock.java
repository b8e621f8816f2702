package io.parkplan.schedule;

/** How long one kind of leg takes. Nobody arrives sooner by leaving later. */
sealed interface LegClock permits WalkingClock, LegClock.Constant, LegClock.Curved {
  double arrival(double departure, double metres);

  /** The last departure that gives this arrival or an earlier one. */
  double departure(double arrival, double metres);

  /** A lower bound on the walk at any time of day. */
  double leastMinutes(double metres);

  /** A path that takes the same minutes all day, whatever its length. */
  record Constant(double minutes) implements LegClock {
    @Override
    public double arrival(double departure, double metres) {
      return departure + minutes;
    }

    @Override
    public double departure(double arrival, double metres) {
      return arrival - minutes;
    }

    @Override
    public double leastMinutes(double metres) {
      return minutes;
    }
  }

  /** A path whose minutes follow a curve, whatever its length. */
  record Curved(FifoCurve curve) implements LegClock {
    @Override
    public double arrival(double departure, double metres) {
      return curve.end(departure);
    }

    @Override
    public double departure(double arrival, double metres) {
      return curve.latestBeginning(arrival);
    }

    @Override
    public double leastMinutes(double metres) {
      return curve.leastMinutes();
    }
  }
}
