package io.parkplan.engine.timefold.model;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.NextElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import io.parkplan.model.Attraction;
import io.parkplan.model.Internal;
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
  private int number;
  private Item item;

  @InverseRelationShadowVariable(sourceVariableName = "visits")
  private @Nullable Itinerary itinerary;

  @PreviousElementShadowVariable(sourceVariableName = "visits")
  private @Nullable Visit previous;

  @NextElementShadowVariable(sourceVariableName = "visits")
  private @Nullable Visit next;

  @ShadowVariable(supplierName = "computeTimes")
  private @Nullable VisitTimes times;

  /** For Timefold's cloner, which fills the fields. */
  @Internal
  @SuppressWarnings("NullAway.Init")
  public Visit() {}

  Visit(int id, int number, Item item) {
    this.id = id;
    this.number = number;
    this.item = item;
  }

  /** For Timefold, which calls it whenever the visit before this one changes. */
  @Internal
  @ShadowSources({"itinerary", "previous.times"})
  public @Nullable VisitTimes computeTimes() {
    Timing timing = item.day().timing();
    if (previous == null) {
      return itinerary == null
          ? null
          : VisitTimes.after(timing, timing.startSpot(), timing.arrive(), number);
    }
    VisitTimes before = previous.times;
    return before == null
        ? null
        : VisitTimes.after(timing, before.spot(), before.departure(), number);
  }

  /** The id and line, as routes spell them. */
  public Stop stop() {
    return item.day().stop(number);
  }

  /** The attraction; empty for a break. */
  public Optional<Attraction> attraction() {
    Day day = item.day();
    return day.isBreak(number)
        ? Optional.empty()
        : Optional.of(day.problem().park().attractions().get(day.item(number)));
  }

  /** Whether this is an attraction with that tag. */
  public boolean hasTag(String tag) {
    return attraction().filter(each -> each.tags().contains(tag)).isPresent();
  }

  /** The visit before this one; null for the first. */
  public @Nullable Visit previous() {
    return previous;
  }

  /** The visit after this one; null for the last. */
  public @Nullable Visit next() {
    return next;
  }

  /** When it happens. Only a visit on the route has times, and {@code forEach} sees no others. */
  public VisitTimes times() {
    return Objects.requireNonNull(times, "a visit that is not on the route has no times");
  }

  /** What its pass costs the whole party. */
  public double price() {
    return item.day().price(number);
  }

  /** Whether it is on the route. */
  public boolean isAssigned() {
    return itinerary != null;
  }

  int number() {
    return number;
  }

  Item item() {
    return item;
  }

  Day day() {
    return item.day();
  }

  /** The walk to the exit, were this the last visit. */
  double exitWalkMinutes() {
    return Itinerary.exitWalkMinutes(day(), times().spot(), times().departure());
  }

  /** The fitness that the walk here and the queue cost, and for the last visit the walk out. */
  double timeCost() {
    double walk = times().walkMinutes() + (next == null ? exitWalkMinutes() : 0);
    return day().walkCost() * walk + day().queueCost() * times().queueMinutes();
  }

  @Override
  public String toString() {
    return stop() + " #" + id;
  }
}
