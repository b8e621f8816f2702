package io.parkplan.model;

import org.jspecify.annotations.Nullable;

/**
 * What a party thinks of one attraction.
 *
 * @param satisfaction replaces the attraction's own
 * @param times the most visits wanted
 * @param mustDo whether the day fails without it
 * @param skip whether to leave it out
 * @param between when to join it, or when its show may start
 * @param extensions the host's own data
 */
public record Wish(
    @Nullable Double satisfaction,
    int times,
    boolean mustDo,
    boolean skip,
    @Nullable Window between,
    Extensions extensions) {
  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder(new Wish(null, 1, false, false, null, Extensions.NONE));
  }

  /** Starts from these values. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Sets the values of {@link Wish} one by one. Not thread-safe. */
  public static final class Builder {
    private @Nullable Double satisfaction;
    private int times;
    private boolean mustDo;
    private boolean skip;
    private @Nullable Window between;
    private Extensions extensions;

    private Builder(Wish from) {
      satisfaction = from.satisfaction;
      times = from.times;
      mustDo = from.mustDo;
      skip = from.skip;
      between = from.between;
      extensions = from.extensions;
    }

    public Builder satisfaction(@Nullable Double value) {
      satisfaction = value;
      return this;
    }

    public Builder times(int value) {
      times = value;
      return this;
    }

    public Builder mustDo(boolean value) {
      mustDo = value;
      return this;
    }

    public Builder skip(boolean value) {
      skip = value;
      return this;
    }

    public Builder between(@Nullable Window value) {
      between = value;
      return this;
    }

    public Builder extensions(Extensions value) {
      extensions = value;
      return this;
    }

    public Wish build() {
      return new Wish(satisfaction, times, mustDo, skip, between, extensions);
    }
  }
}
