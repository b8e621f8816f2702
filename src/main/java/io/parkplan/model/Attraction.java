package io.parkplan.model;

import java.time.LocalTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A ride, show or walk-through.
 *
 * @param id letters, digits, {@code _}, {@code .} and {@code -}
 * @param name what guests call it
 * @param position optional where the park has measured distances
 * @param minutes how long it takes
 * @param satisfaction what a first visit is worth, usually 0 to 1
 * @param standby the {@code wait} of a problem file
 * @param open when its line can be joined; empty for the park's hours
 * @param showTimes when it starts; empty for a ride
 * @param endsAt the place or attraction where it sets guests down
 * @param minHeightCm 0 for no limit
 * @param pass its fast lane
 * @param guestsPerHour its capacity, for the crowd forecast
 * @param staff its crew, for the crowd forecast
 * @param tags labels such as {@code thrill} or {@code wet}
 * @param externalIds its id at each data source
 * @param closed whether it is shut all day
 * @param extensions the host's own data
 * @param singleRider its line for guests who ride apart
 * @param noStandby whether it has no standby line: {@code "standby": false} in a problem file
 */
public record Attraction(
    String id,
    String name,
    @Nullable Position position,
    double minutes,
    double satisfaction,
    Wait standby,
    List<Window> open,
    List<LocalTime> showTimes,
    @Nullable String endsAt,
    double minHeightCm,
    @Nullable Pass pass,
    @Nullable Double guestsPerHour,
    @Nullable Staff staff,
    List<String> tags,
    Map<String, String> externalIds,
    boolean closed,
    Extensions extensions,
    @Nullable SingleRider singleRider,
    boolean noStandby) {
  /** Copies the collections. Prefer the builder. */
  public Attraction {
    open = List.copyOf(open);
    showTimes = List.copyOf(showTimes);
    tags = List.copyOf(tags);
    externalIds = Collections.unmodifiableMap(new LinkedHashMap<>(externalIds));
  }

  /** The same, with a standby line and no single-rider line. */
  public Attraction(
      String id,
      String name,
      @Nullable Position position,
      double minutes,
      double satisfaction,
      Wait standby,
      List<Window> open,
      List<LocalTime> showTimes,
      @Nullable String endsAt,
      double minHeightCm,
      @Nullable Pass pass,
      @Nullable Double guestsPerHour,
      @Nullable Staff staff,
      List<String> tags,
      Map<String, String> externalIds,
      boolean closed,
      Extensions extensions) {
    this(
        id,
        name,
        position,
        minutes,
        satisfaction,
        standby,
        open,
        showTimes,
        endsAt,
        minHeightCm,
        pass,
        guestsPerHour,
        staff,
        tags,
        externalIds,
        closed,
        extensions,
        null,
        false);
  }

  /** Starts from the defaults. */
  public static Builder builder(String id, double minutes, double satisfaction) {
    return new Builder(
        new Attraction(
            id,
            id,
            null,
            minutes,
            satisfaction,
            new Wait.Fixed(0),
            List.of(),
            List.of(),
            null,
            0,
            null,
            null,
            null,
            List.of(),
            Map.of(),
            false,
            Extensions.NONE));
  }

  /** Starts from these values. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Whether it starts at set times. */
  public boolean isShow() {
    return !showTimes.isEmpty();
  }

  /** This ride with its standby and single-rider waits times a factor. A show stays as it is. */
  @Internal
  public Attraction withQueuesTimes(double factor) {
    return isShow() || factor == 1
        ? this
        : toBuilder()
            .standby(standby.times(factor))
            .singleRider(
                singleRider == null
                    ? null
                    : new SingleRider(singleRider.queue().times(factor), singleRider.extensions()))
            .build();
  }

  /** Sets the values of {@link Attraction} one by one. Not thread-safe. */
  public static final class Builder {
    private String id;
    private String name;
    private @Nullable Position position;
    private double minutes;
    private double satisfaction;
    private Wait standby;
    private List<Window> open;
    private List<LocalTime> showTimes;
    private @Nullable String endsAt;
    private double minHeightCm;
    private @Nullable Pass pass;
    private @Nullable Double guestsPerHour;
    private @Nullable Staff staff;
    private List<String> tags;
    private Map<String, String> externalIds;
    private boolean closed;
    private Extensions extensions;
    private @Nullable SingleRider singleRider;
    private boolean noStandby;

    private Builder(Attraction from) {
      id = from.id;
      name = from.name;
      position = from.position;
      minutes = from.minutes;
      satisfaction = from.satisfaction;
      standby = from.standby;
      open = from.open;
      showTimes = from.showTimes;
      endsAt = from.endsAt;
      minHeightCm = from.minHeightCm;
      pass = from.pass;
      guestsPerHour = from.guestsPerHour;
      staff = from.staff;
      tags = from.tags;
      externalIds = from.externalIds;
      closed = from.closed;
      extensions = from.extensions;
      singleRider = from.singleRider;
      noStandby = from.noStandby;
    }

    public Builder id(String value) {
      id = value;
      return this;
    }

    public Builder name(String value) {
      name = value;
      return this;
    }

    public Builder position(@Nullable Position value) {
      position = value;
      return this;
    }

    public Builder minutes(double value) {
      minutes = value;
      return this;
    }

    public Builder satisfaction(double value) {
      satisfaction = value;
      return this;
    }

    public Builder standby(Wait value) {
      standby = value;
      return this;
    }

    public Builder open(List<Window> value) {
      open = value;
      return this;
    }

    public Builder showTimes(List<LocalTime> value) {
      showTimes = value;
      return this;
    }

    public Builder endsAt(@Nullable String value) {
      endsAt = value;
      return this;
    }

    public Builder minHeightCm(double value) {
      minHeightCm = value;
      return this;
    }

    public Builder pass(@Nullable Pass value) {
      pass = value;
      return this;
    }

    public Builder guestsPerHour(@Nullable Double value) {
      guestsPerHour = value;
      return this;
    }

    public Builder staff(@Nullable Staff value) {
      staff = value;
      return this;
    }

    public Builder tags(List<String> value) {
      tags = value;
      return this;
    }

    public Builder externalIds(Map<String, String> value) {
      externalIds = value;
      return this;
    }

    public Builder closed(boolean value) {
      closed = value;
      return this;
    }

    public Builder singleRider(@Nullable SingleRider value) {
      singleRider = value;
      return this;
    }

    public Builder noStandby(boolean value) {
      noStandby = value;
      return this;
    }

    public Builder extensions(Extensions value) {
      extensions = value;
      return this;
    }

    /** Sets a planar position, in metres. */
    public Builder at(double x, double y) {
      return position(new Position.Planar(x, y));
    }

    /** Sets a wait that is the same all day. */
    public Builder waitMinutes(double value) {
      return standby(new Wait.Fixed(value));
    }

    public Attraction build() {
      return new Attraction(
          id,
          name,
          position,
          minutes,
          satisfaction,
          standby,
          open,
          showTimes,
          endsAt,
          minHeightCm,
          pass,
          guestsPerHour,
          staff,
          tags,
          externalIds,
          closed,
          extensions,
          singleRider,
          noStandby);
    }
  }
}
