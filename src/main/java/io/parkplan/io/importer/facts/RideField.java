package io.parkplan.io.importer.facts;

import io.parkplan.io.importer.input.Numbers;
import io.parkplan.model.Attraction;
import io.parkplan.model.Pass;
import io.parkplan.model.Position;
import io.parkplan.model.SingleRider;
import io.parkplan.model.Staff;
import io.parkplan.model.Wait;
import io.parkplan.model.Window;
import java.time.LocalTime;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A value of an attraction that a source can supply.
 *
 * @param name its name in a problem file
 * @param spelling text that is equal for equal values, in every release
 */
public record RideField<T>(
    String name,
    Function<Attraction, @Nullable T> getter,
    BiConsumer<Attraction.Builder, T> setter,
    Function<T, String> spelling) {

  public static final RideField<Position> POSITION =
      new RideField<>(
          "position", Attraction::position, Attraction.Builder::position, RideField::spell);
  public static final RideField<Double> MINUTES =
      number("minutes", Attraction::minutes, Attraction.Builder::minutes);
  public static final RideField<Double> SATISFACTION =
      number("satisfaction", Attraction::satisfaction, Attraction.Builder::satisfaction);
  public static final RideField<Wait> WAIT =
      new RideField<>("wait", Attraction::standby, Attraction.Builder::standby, RideField::spell);
  public static final RideField<List<Window>> OPEN =
      list(
          "open",
          Attraction::open,
          Attraction.Builder::open,
          window -> window.from() + "-" + window.to());
  public static final RideField<List<LocalTime>> SHOW_TIMES =
      list("showTimes", Attraction::showTimes, Attraction.Builder::showTimes, LocalTime::toString);
  public static final RideField<Double> HEIGHT =
      number("minHeightCm", Attraction::minHeightCm, Attraction.Builder::minHeightCm);
  public static final RideField<Pass> PASS =
      new RideField<>(
          "pass", Attraction::pass, Attraction.Builder::pass, pass -> String.valueOf(pass.price()));
  public static final RideField<Double> CAPACITY =
      number("guestsPerHour", Attraction::guestsPerHour, Attraction.Builder::guestsPerHour);
  public static final RideField<Staff> STAFF =
      new RideField<>(
          "staff",
          Attraction::staff,
          Attraction.Builder::staff,
          staff -> staff.base() + " " + Numbers.text(staff.guestsPerHourEach()));
  public static final RideField<Wait> SINGLE_RIDER =
      new RideField<>(
          "singleRider",
          ride -> ride.singleRider() == null ? null : ride.singleRider().queue(),
          (ride, wait) -> ride.singleRider(new SingleRider(wait)),
          RideField::spell);
  public static final RideField<Boolean> NO_STANDBY =
      new RideField<>(
          "noStandby", Attraction::noStandby, Attraction.Builder::noStandby, Object::toString);
  public static final RideField<Boolean> CLOSED =
      new RideField<>("closed", Attraction::closed, Attraction.Builder::closed, Object::toString);

  public static final List<RideField<?>> ALL =
      List.of(
          POSITION,
          MINUTES,
          SATISFACTION,
          WAIT,
          OPEN,
          SHOW_TIMES,
          HEIGHT,
          PASS,
          CAPACITY,
          STAFF,
          SINGLE_RIDER,
          NO_STANDBY,
          CLOSED);

  /** The attraction's value as text; empty if it has none. */
  public String textOf(Attraction attraction) {
    T value = getter.apply(attraction);
    return value == null ? "" : spelling.apply(value);
  }

  public Attraction set(Attraction attraction, T value) {
    Attraction.Builder builder = attraction.toBuilder();
    setter.accept(builder, value);
    return builder.build();
  }

  private static RideField<Double> number(
      String name,
      Function<Attraction, @Nullable Double> getter,
      BiConsumer<Attraction.Builder, Double> setter) {
    return new RideField<>(name, getter, setter, value -> value == 0 ? "" : Numbers.text(value));
  }

  private static <E> RideField<List<E>> list(
      String name,
      Function<Attraction, @Nullable List<E>> getter,
      BiConsumer<Attraction.Builder, List<E>> setter,
      Function<E, String> spelling) {
    return new RideField<>(
        name, getter, setter, list -> list.stream().map(spelling).collect(Collectors.joining(" ")));
  }

  private static String spell(Position position) {
    if (position instanceof Position.Geographic at) {
      return Numbers.text(at.lat()) + " " + Numbers.text(at.lon());
    }
    Position.Planar at = (Position.Planar) position;
    return Numbers.text(at.x()) + " " + Numbers.text(at.y());
  }

  private static String spell(Wait wait) {
    return wait instanceof Wait.Curve curve
        ? curve.points().stream()
            .map(point -> point.at() + " " + Numbers.text(point.minutes()))
            .collect(Collectors.joining(" "))
        : Numbers.text(((Wait.Fixed) wait).minutes());
  }
}
