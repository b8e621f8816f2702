package io.parkplan.guest;

import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Park;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * A park as it is today, rather than as its file has it.
 *
 * <pre>{@code
 * Park today = ParkChanges.close(ParkChanges.scaleQueues(park, 1.3), List.of("coaster"));
 * }</pre>
 */
public final class ParkChanges {
  private static final int LARGEST_FACTOR = 10;

  private ParkChanges() {}

  /**
   * Multiplies every ride's standby and single-rider wait. Fast lanes, and how early one must be at
   * a show, stay.
   *
   * @throws InvalidInputException unless the factor is from 0 to 10
   */
  public static Park scaleQueues(Park park, double factor) {
    if (!(factor >= 0 && factor <= LARGEST_FACTOR)) {
      throw new InvalidInputException(
          "crowd",
          "%s is out of range; give a factor from 0 to %d, such as 1.3 for queues 30%% longer"
              .formatted(factor, LARGEST_FACTOR));
    }
    return park.withEach(each -> each.withQueuesTimes(factor));
  }

  /**
   * Shuts attractions for the rest of the day.
   *
   * @throws InvalidInputException for an id that the park lacks
   */
  public static Park close(Park park, Collection<String> ids) {
    Set<String> closing = new LinkedHashSet<>(ids);
    Set<String> unknown = new LinkedHashSet<>(ids);
    park.attractions().forEach(each -> unknown.remove(each.id()));
    if (!unknown.isEmpty()) {
      throw new InvalidInputException(
          unknown.stream()
              .map(id -> "\"" + id + "\" is not the id of an attraction; check its spelling")
              .map(message -> new InputError("closed", message))
              .toList());
    }
    return park.withEach(
        each -> closing.contains(each.id()) ? each.toBuilder().closed(true).build() : each);
  }

  /** The problem with a plan's recorded objective, crowd level, closures and signs. */
  public static Problem apply(Problem problem, Plan.Conditions conditions) {
    return problem
        .withPark(close(scaleQueues(problem.park(), conditions.crowd()), conditions.closed()))
        .withObjective(conditions.objective())
        .withObserved(conditions.observed());
  }
}
