package io.parkplan.engine.timefold.model;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.NextElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import io.parkplan.model.Attraction;
import io.parkplan.model.Internal;
import io.parkplan.model.Party;
import io.parkplan.model.Stop;
import io.parkplan.schedule.Day;
import io.parkplan.schedule.Timing;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A stop that the party could make: a planning value, which stays unassigned if it is left out. An
 * attraction has one for each of its lines and each repeat that the party wishes.
 */
@PlanningEntity
public class Visit {
  @PlanningId private int id;
  private Day day;
  private int number;

  /** The stop as a hand-made route spelled it, perhaps with {@code @}; null for any other visit. */
  private @Nullable Stop given;

  private double earliestJoin;

  @InverseRelationShadowVariable(sourceVariableName = "visits")
  private @Nullable Itinerary itinerary;

  @PreviousElementShadowVariable(sourceVariableName = "visits")
  private @Nullable Visit previous;

  @NextElementShadowVariable(sourceVariableName = "visits")
  private @Nullable Visit next;

  @CascadingUpdateShadowVariable(targetMethodName = "updateTimes")
  private @Nullable VisitTimes times;

  /** The shadow variables, each named as its field, for a solver that would use reflection. */
  @Internal
  public enum Shadow {
    ITINERARY,
    PREVIOUS,
    NEXT,
    TIMES;

    public @Nullable Object get(Visit visit) {
      return this == TIMES
          ? visit.times
          : this == NEXT ? visit.next : this == PREVIOUS ? visit.previous : visit.itinerary;
    }

    public void set(Visit visit, @Nullable Object value) {
      switch (this) {
        case ITINERARY -> visit.itinerary = (Itinerary) value;
        case PREVIOUS -> visit.previous = (Visit) value;
        case NEXT -> visit.next = (Visit) value;
        case TIMES -> visit.times = (VisitTimes) value;
      }
    }
  }

  /** For frameworks that build classes by reflection. */
  @Internal
  @SuppressWarnings("NullAway.Init")
  public Visit() {}

  Visit(int id, Day day, int number, @Nullable Stop given) {
    this.id = id;
    this.day = day;
    this.number = number;
    this.given = given;
    earliestJoin = given == null ? Double.NEGATIVE_INFINITY : day.earliestJoin(given);
  }

  /** A copy that is on no route yet. */
  Visit copy() {
    return new Visit(id, day, number, given);
  }

  /** Sets the shadow variables of a visit that is put on a route outside a solver. */
  void follow(Itinerary route, @Nullable Visit before) {
    itinerary = route;
    previous = before;
    if (before != null) {
      before.next = this;
    }
    updateTimes();
  }

  /** For Timefold, which calls it whenever the route up to this visit changes. */
  @Internal
  public void updateTimes() {
    Timing timing = day.timing();
    VisitTimes before = previous == null ? null : previous.times;
    if (itinerary == null) {
      times = null;
    } else if (before == null) {
      times = VisitTimes.after(timing, timing.startSpot(), timing.arrive(), number, earliestJoin);
    } else {
      times = VisitTimes.after(timing, before.spot(), before.departure(), number, earliestJoin);
    }
  }

  /** The id and line, as routes spell them. */
  public Stop stop() {
    return day.stop(number);
  }

  Stop asRouted() {
    return given == null ? stop() : given;
  }

  /** The attraction; empty for a break. */
  public Optional<Attraction> attraction() {
    return day.isBreak(number)
        ? Optional.empty()
        : Optional.of(day.problem().park().attractions().get(day.item(number)));
  }

  /** Whether this is an attraction with that tag. */
  public boolean hasTag(String tag) {
    return !day.isBreak(number)
        && day.problem().park().attractions().get(day.item(number)).tags().contains(tag);
  }

  /** Who makes the visit. */
  public Party party() {
    return day.problem().party();
  }

  /** The visit before this one; null for the first. See also {@link ExtraConstraints#inContext}. */
  public @Nullable Visit previous() {
    return previous;
  }

  /** The visit after this one; null for the last. See also {@link ExtraConstraints#inContext}. */
  public @Nullable Visit next() {
    return next;
  }

  /** When it happens. Only a visit on the route has times, and {@code forEach} sees no others. */
  public VisitTimes times() {
    return Objects.requireNonNull(times, "a visit that is not on the route has no times");
  }

  /** What its pass costs the whole party. */
  public double price() {
    return day.price(number);
  }

  /** Whether it is on the route. */
  public boolean isAssigned() {
    return itinerary != null;
  }

  /** Its stop's number in the {@link Day}. */
  @Internal
  public int number() {
    return number;
  }

  /** A small number that no other visit of its plan has. */
  @Internal
  public int id() {
    return id;
  }

  @Override
  public String toString() {
    return stop() + " #" + id;
  }
}
