package io.parkplan.crowd.calibration;

import io.parkplan.crowd.CalibrationOptions;
import io.parkplan.crowd.CalibrationOptions.Unknown;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.Scenario;
import io.parkplan.model.Extensions;
import io.parkplan.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A value for every unknown, which a forecast of it corrects. */
final class Guess {
  private final Problem given;
  private final Extensions extensions;
  private final List<GivenQueue> queues;
  final Appeal appeal;
  final Turnout turnout;

  /** The first guess: a crowd that fills the given queues and the seats behind them. */
  Guess(Problem given, Guests guests, List<GivenQueue> queues, CalibrationOptions options) {
    this.given = given;
    this.queues = queues;
    extensions = FitMark.put(guests, given.park(), 0).extensions();
    appeal = new Appeal(queues, given.objective(), options.holds(Unknown.SATISFACTIONS));
    turnout = new Turnout(given.park(), guests, queues, options);
    double needed =
        queues.stream()
            .mapToDouble(
                queue ->
                    queue.minutes().length
                        * (queue.forms() ? 1 : 0.5)
                        * queue.minutesTaken()
                        * Capacities.of(queue.ride())
                        / 60)
            .sum();
    double present =
        quarters().mapToDouble(quarter -> turnout.present(GivenQueue.middle(quarter))).sum();
    if (present > 0 && queues.stream().anyMatch(GivenQueue::forms)) {
      turnout.grow(needed / present);
    }
  }

  private IntStream quarters() {
    return queues.stream()
        .flatMapToInt(queue -> Arrays.stream(queue.quarters()))
        .distinct()
        .sorted();
  }

  Problem problem() {
    return given.withPark(turnout.applyTo(appeal.applyTo(given.park())));
  }

  Guests guests() {
    return new Guests(turnout.groups(appeal::applyTo), extensions);
  }

  /** How this guess's forecast day differs from the given queues. */
  List<Misfit> misfits(Scenario day) {
    Guests guests = guests();
    return queues.stream().map(queue -> new Misfit(queue, guests, day)).toList();
  }

  /** Moves that share of the way to where the misfits say that the truth lies. */
  void correct(List<Misfit> misfits, double gain) {
    turnout.correct(misfits, gain);
    appeal.correct(misfits, gain);
  }
}
