package io.parkplan.model;

import io.parkplan.model.signs.History;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A park on one day.
 *
 * @param name what guests call it
 * @param timeZone needed for calendars only
 * @param currency the code of the currency that prices are in
 * @param opens the start of its hours
 * @param closes the end of its hours, which may be after midnight
 * @param entrance the id at which parties start
 * @param exit the id at which they finish; null for the entrance
 * @param places gates, restaurants and other spots
 * @param walking speeds and distances; the builder starts at 70 metres a minute
 * @param attractions what there is to do
 * @param credits where the data is from
 * @param extensions the host's own data
 * @param externalIds its id at each feed, such as {@code themeparks}
 * @param history what its signs showed on earlier days, if it is a forecast
 */
public record Park(
    String name,
    @Nullable ZoneId timeZone,
    @Nullable String currency,
    LocalTime opens,
    LocalTime closes,
    String entrance,
    @Nullable String exit,
    List<Place> places,
    Walking walking,
    List<Attraction> attractions,
    List<Credit> credits,
    Extensions extensions,
    Map<String, String> externalIds,
    @Nullable History history) {
  /** Copies the collections. Prefer the builder. */
  public Park {
    places = List.copyOf(places);
    attractions = List.copyOf(attractions);
    credits = List.copyOf(credits);
    externalIds = Collections.unmodifiableMap(new LinkedHashMap<>(externalIds));
  }

  /** The same, with no feed's id and no history. */
  public Park(
      String name,
      @Nullable ZoneId timeZone,
      @Nullable String currency,
      LocalTime opens,
      LocalTime closes,
      String entrance,
      @Nullable String exit,
      List<Place> places,
      Walking walking,
      List<Attraction> attractions,
      List<Credit> credits,
      Extensions extensions) {
    this(
        name,
        timeZone,
        currency,
        opens,
        closes,
        entrance,
        exit,
        places,
        walking,
        attractions,
        credits,
        extensions,
        Map.of(),
        null);
  }

  /** Starts from the defaults. */
  public static Builder builder(String name, LocalTime opens, LocalTime closes, String entrance) {
    return new Builder(
        new Park(
            name,
            null,
            null,
            opens,
            closes,
            entrance,
            null,
            List.of(),
            Walking.at(70),
            List.of(),
            List.of(),
            Extensions.NONE));
  }

  /** Starts from these values. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** The attraction with that id. */
  public Optional<Attraction> attraction(String id) {
    return attractions.stream().filter(each -> each.id().equals(id)).findFirst();
  }

  /** This park with each attraction changed. */
  @Internal
  public Park withEach(UnaryOperator<Attraction> change) {
    return toBuilder().attractions(attractions.stream().map(change).toList()).build();
  }

  /** Sets the values of {@link Park} one by one. Not thread-safe. */
  public static final class Builder {
    private String name;
    private @Nullable ZoneId timeZone;
    private @Nullable String currency;
    private LocalTime opens;
    private LocalTime closes;
    private String entrance;
    private @Nullable String exit;
    private List<Place> places;
    private Walking walking;
    private List<Attraction> attractions;
    private List<Credit> credits;
    private Extensions extensions;
    private Map<String, String> externalIds;
    private @Nullable History history;

    private Builder(Park from) {
      name = from.name;
      timeZone = from.timeZone;
      currency = from.currency;
      opens = from.opens;
      closes = from.closes;
      entrance = from.entrance;
      exit = from.exit;
      places = from.places;
      walking = from.walking;
      attractions = from.attractions;
      credits = from.credits;
      extensions = from.extensions;
      externalIds = from.externalIds;
      history = from.history;
    }

    public Builder name(String value) {
      name = value;
      return this;
    }

    public Builder timeZone(@Nullable ZoneId value) {
      timeZone = value;
      return this;
    }

    public Builder currency(@Nullable String value) {
      currency = value;
      return this;
    }

    public Builder opens(LocalTime value) {
      opens = value;
      return this;
    }

    public Builder closes(LocalTime value) {
      closes = value;
      return this;
    }

    public Builder entrance(String value) {
      entrance = value;
      return this;
    }

    public Builder exit(@Nullable String value) {
      exit = value;
      return this;
    }

    public Builder places(List<Place> value) {
      places = value;
      return this;
    }

    public Builder walking(Walking value) {
      walking = value;
      return this;
    }

    public Builder attractions(List<Attraction> value) {
      attractions = value;
      return this;
    }

    public Builder credits(List<Credit> value) {
      credits = value;
      return this;
    }

    public Builder externalIds(Map<String, String> value) {
      externalIds = value;
      return this;
    }

    public Builder history(@Nullable History value) {
      history = value;
      return this;
    }

    public Builder extensions(Extensions value) {
      extensions = value;
      return this;
    }

    /** Adds to {@code places}. */
    public Builder addPlace(Place value) {
      places = new ArrayList<>(places);
      places.add(value);
      return this;
    }

    /** Adds to {@code attractions}. */
    public Builder addAttraction(Attraction value) {
      attractions = new ArrayList<>(attractions);
      attractions.add(value);
      return this;
    }

    public Park build() {
      return new Park(
          name,
          timeZone,
          currency,
          opens,
          closes,
          entrance,
          exit,
          places,
          walking,
          attractions,
          credits,
          extensions,
          externalIds,
          history);
    }
  }
}
