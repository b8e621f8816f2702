package io.parkplan.testing;

import io.parkplan.model.signs.Observation;
import io.parkplan.model.signs.Sign;
import io.parkplan.waits.Posting;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Wait logs for worked examples. */
public final class Logs {
  public static final LocalDate TODAY = LocalDate.of(2027, 5, 5);

  private Logs() {}

  /**
   * A posting each half hour from 09:00 to 17:30, on so many days before today. The wait is by days
   * ago and minute.
   */
  public static List<Posting> of(int days, DoubleBinaryOperator wait) {
    return IntStream.rangeClosed(1, days)
        .boxed()
        .flatMap(
            ago ->
                IntStream.range(0, 18)
                    .map(slot -> 540 + 30 * slot)
                    .mapToObj(
                        minute ->
                            new Posting(
                                TODAY.minusDays(ago), minute, wait.applyAsDouble(ago, minute))))
        .toList();
  }

  public static Observation sign(String time, String ride, double minutes) {
    return new Observation(
        Parks.at(time), Map.of(ride, Double.isNaN(minutes) ? Sign.CLOSED : Sign.of(minutes)));
  }
}
