package io.parkplan.model;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The guests who spend the day together.
 *
 * @param arrive when they set off; null for opening time
 * @param leave when they must be at the exit; null for closing time
 * @param date the day of the visit
 * @param size how many they are
 * @param pace multiplies the park's walking speeds
 * @param shortestCm the least height among them; null lifts all height limits
 * @param wishes by attraction id
 * @param repeatFactor what a visit is worth beside the one before it
 * @param breaks all required
 * @param booked at most one for each ride
 * @param passBudget what they may spend on passes in all
 * @param startAt where they stand at {@code arrive}; null for the entrance
 * @param done the stops already made
 * @param extensions the host's own data
 * @param singleRider whether they will ride apart where that is quicker
 * @param signFactor the real standby wait for each posted minute
 * @param margin the share of days, such as 0.95, on which the plan should hold if it is followed
 *     blindly; 0 for no margin
 */
public record Party(
    @Nullable LocalTime arrive,
    @Nullable LocalTime leave,
    @Nullable LocalDate date,
    int size,
    double pace,
    @Nullable Double shortestCm,
    Map<String, Wish> wishes,
    double repeatFactor,
    List<Break> breaks,
    List<Booking> booked,
    double passBudget,
    @Nullable String startAt,
    List<Stop> done,
    Extensions extensions,
    boolean singleRider,
    double signFactor,
    double margin) {
  /** Copies the collections. Prefer the builder. */
  public Party {
    wishes = Collections.unmodifiableMap(new LinkedHashMap<>(wishes));
    breaks = List.copyOf(breaks);
    booked = List.copyOf(booked);
    done = List.copyOf(done);
  }

  /** The same, riding together, believing the signs, and with no margin. */
  public Party(
      @Nullable LocalTime arrive,
      @Nullable LocalTime leave,
      @Nullable LocalDate date,
      int size,
      double pace,
      @Nullable Double shortestCm,
      Map<String, Wish> wishes,
      double repeatFactor,
      List<Break> breaks,
      List<Booking> booked,
      double passBudget,
      @Nullable String startAt,
      List<Stop> done,
      Extensions extensions) {
    this(
        arrive,
        leave,
        date,
        size,
        pace,
        shortestCm,
        wishes,
        repeatFactor,
        breaks,
        booked,
        passBudget,
        startAt,
        done,
        extensions,
        false,
        1,
        0);
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder(
        new Party(
            null,
            null,
            null,
            1,
            1,
            null,
            Map.of(),
            0.5,
            List.of(),
            List.of(),
            0,
            null,
            List.of(),
            Extensions.NONE));
  }

  /** Starts from these values. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** The wish for an attraction, or the default wish if the party states none. */
  public Wish wish(String attraction) {
    Wish wish = wishes.get(attraction);
    return wish == null ? Wish.builder().build() : wish;
  }

  /** Sets the values of {@link Party} one by one. Not thread-safe. */
  public static final class Builder {
    private @Nullable LocalTime arrive;
    private @Nullable LocalTime leave;
    private @Nullable LocalDate date;
    private int size;
    private double pace;
    private @Nullable Double shortestCm;
    private Map<String, Wish> wishes;
    private double repeatFactor;
    private List<Break> breaks;
    private List<Booking> booked;
    private double passBudget;
    private @Nullable String startAt;
    private List<Stop> done;
    private Extensions extensions;
    private boolean singleRider;
    private double signFactor;
    private double margin;

    private Builder(Party from) {
      arrive = from.arrive;
      leave = from.leave;
      date = from.date;
      size = from.size;
      pace = from.pace;
      shortestCm = from.shortestCm;
      wishes = from.wishes;
      repeatFactor = from.repeatFactor;
      breaks = from.breaks;
      booked = from.booked;
      passBudget = from.passBudget;
      startAt = from.startAt;
      done = from.done;
      extensions = from.extensions;
      singleRider = from.singleRider;
      signFactor = from.signFactor;
      margin = from.margin;
    }

    public Builder arrive(@Nullable LocalTime value) {
      arrive = value;
      return this;
    }

    public Builder leave(@Nullable LocalTime value) {
      leave = value;
      return this;
    }

    public Builder date(@Nullable LocalDate value) {
      date = value;
      return this;
    }

    public Builder size(int value) {
      size = value;
      return this;
    }

    public Builder pace(double value) {
      pace = value;
      return this;
    }

    public Builder shortestCm(@Nullable Double value) {
      shortestCm = value;
      return this;
    }

    public Builder wishes(Map<String, Wish> value) {
      wishes = value;
      return this;
    }

    public Builder repeatFactor(double value) {
      repeatFactor = value;
      return this;
    }

    public Builder breaks(List<Break> value) {
      breaks = value;
      return this;
    }

    public Builder booked(List<Booking> value) {
      booked = value;
      return this;
    }

    public Builder passBudget(double value) {
      passBudget = value;
      return this;
    }

    public Builder startAt(@Nullable String value) {
      startAt = value;
      return this;
    }

    public Builder done(List<Stop> value) {
      done = value;
      return this;
    }

    public Builder singleRider(boolean value) {
      singleRider = value;
      return this;
    }

    public Builder signFactor(double value) {
      signFactor = value;
      return this;
    }

    public Builder margin(double value) {
      margin = value;
      return this;
    }

    public Builder extensions(Extensions value) {
      extensions = value;
      return this;
    }

    /** Sets the wish for one attraction. */
    public Builder wish(String attraction, Wish value) {
      wishes = new LinkedHashMap<>(wishes);
      wishes.put(attraction, value);
      return this;
    }

    /** Adds to {@code breaks}. */
    public Builder addBreak(Break value) {
      breaks = new ArrayList<>(breaks);
      breaks.add(value);
      return this;
    }

    /** Adds to {@code booked}. */
    public Builder addBooking(Booking value) {
      booked = new ArrayList<>(booked);
      booked.add(value);
      return this;
    }

    public Party build() {
      return new Party(
          arrive,
          leave,
          date,
          size,
          pace,
          shortestCm,
          wishes,
          repeatFactor,
          breaks,
          booked,
          passBudget,
          startAt,
          done,
          extensions,
          singleRider,
          signFactor,
          margin);
    }
  }
}
