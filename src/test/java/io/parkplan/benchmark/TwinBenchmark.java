package io.parkplan.benchmark;

import io.parkplan.crowd.AttractionLoad;
import io.parkplan.crowd.Calibration;
import io.parkplan.crowd.CalibrationOptions;
import io.parkplan.crowd.Crowd;
import io.parkplan.crowd.CrowdOptions;
import io.parkplan.crowd.Forecast;
import io.parkplan.crowd.Scenario;
import io.parkplan.testing.TwinPark;
import java.util.Locale;

/**
 * Calibrates random parks on the queues that their hidden guests make, and compares the fitted park
 * with the true one. Arguments: the first seed (101), the number of parks (8), and rides (20).
 */
public final class TwinBenchmark {
  private TwinBenchmark() {}

  public static void main(String[] args) {
    int first = args.length > 0 ? Integer.parseInt(args[0]) : 101;
    int parks = args.length > 1 ? Integer.parseInt(args[1]) : 8;
    int rides = args.length > 2 ? Integer.parseInt(args[2]) : 20;
    System.out.println(
        "seed secret     guests  fitted  wait  two seeds   fit  ratio  no change  closed  ratio  seconds");
    for (int seed = first; seed < first + parks; seed++) {
      run(rides, seed, TwinPark.Secret.values()[seed % TwinPark.Secret.values().length]);
    }
  }

  private static void run(int rides, int seed, TwinPark.Secret secret) {
    TwinPark twin = TwinPark.of(rides, seed, secret);
    CrowdOptions usual = CrowdOptions.defaults();
    Forecast truth =
        Crowd.forecast(twin.truth(), twin.crowd(), usual.withSeed(1).withWhatIf(twin.closing(3)));
    Scenario again = Crowd.forecast(twin.truth(), twin.crowd(), usual.withSeed(2)).base();
    long start = System.nanoTime();
    Calibration fit =
        Crowd.calibrate(twin.seenOn(truth.base()), twin.guess(), CalibrationOptions.defaults());
    double seconds = (System.nanoTime() - start) / 1e9;
    Scenario closed =
        Crowd.forecast(
                fit.problem()
                    .withPark(
                        fit.problem()
                            .park()
                            .withEach(
                                ride ->
                                    ride.toBuilder()
                                        .closed(twin.closing(3).closed().contains(ride.id()))
                                        .build())),
                fit.guests(),
                usual)
            .base();

    double noise = TwinPark.minutesApart(truth.base(), again);
    double error = TwinPark.minutesApart(truth.base(), fit.forecast().base());
    double noChange = TwinPark.minutesApart(truth.whatIf(), truth.base());
    double closedError = TwinPark.minutesApart(truth.whatIf(), closed);
    System.out.printf(
        Locale.ROOT,
        "%4d %-9s %7d %7d %5.1f %10.2f %5.2f %6.2f %10.2f %7.2f %6.2f %8.0f%n",
        seed,
        secret.name().toLowerCase(Locale.ROOT),
        twin.crowd().count(),
        fit.guests().count(),
        truth.base().loads().stream()
            .flatMap(load -> load.quarters().stream())
            .mapToDouble(AttractionLoad.Quarter::queueMinutes)
            .average()
            .orElseThrow(),
        noise,
        error,
        error / noise,
        noChange,
        closedError,
        closedError / noChange,
        seconds);
  }
}
