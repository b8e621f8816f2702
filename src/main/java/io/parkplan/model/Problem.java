package io.parkplan.model;

import io.parkplan.model.check.ErrorList;
import io.parkplan.model.check.ParkCheck;
import io.parkplan.model.check.PartyCheck;
import io.parkplan.model.check.ProblemWarnings;
import io.parkplan.model.check.SignsCheck;
import io.parkplan.model.signs.Observation;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A day to plan.
 *
 * @param observed today's signs so far, from which a planner revises the rest of the day
 */
public record Problem(
    Park park,
    Party party,
    Objective objective,
    Extensions extensions,
    List<Observation> observed) {
  /**
   * Checks all the values together, so that every problem that exists can be planned.
   *
   * @throws InvalidInputException with every error, each at its place in a problem file
   */
  public Problem {
    ErrorList errors = new ErrorList();
    new PartyCheck(park, party, new ParkCheck(park, errors).run(), errors).run(objective);
    new SignsCheck(park, errors).run(observed);
    errors.throwIfAny();
    observed = Observation.merged(observed);
  }

  /** The same, with no signs. */
  public Problem(Park park, Party party, Objective objective, Extensions extensions) {
    this(park, party, objective, extensions, List.of());
  }

  /** The same, with no extensions. */
  public Problem(Park park, Party party, Objective objective) {
    this(park, party, objective, Extensions.NONE);
  }

  /** A party with no wishes, and the default objective. */
  public static Problem of(Park park) {
    return of(park, Party.builder().build());
  }

  /** The default objective. */
  public static Problem of(Park park, Party party) {
    return new Problem(park, party, Objective.DEFAULT);
  }

  public Problem withPark(Park value) {
    return new Problem(value, party, objective, extensions, observed);
  }

  public Problem withParty(Party value) {
    return new Problem(park, value, objective, extensions, observed);
  }

  public Problem withObjective(Objective value) {
    return new Problem(park, party, value, extensions, observed);
  }

  /** This problem with more signs. For one ride and time, they replace its own. */
  public Problem withObserved(List<Observation> more) {
    return more.isEmpty()
        ? this
        : new Problem(
            park,
            party,
            objective,
            extensions,
            Stream.concat(observed.stream(), more.stream()).toList());
  }

  /** What is allowed but probably not meant, such as a wait curve that outlasts its line. */
  public List<String> warnings() {
    return ProblemWarnings.about(this);
  }

  /** When the party sets off. */
  public LocalTime arrive() {
    return Objects.requireNonNullElse(party.arrive(), park.opens());
  }

  /** When the party must be at the exit. */
  public LocalTime leave() {
    return Objects.requireNonNullElse(party.leave(), park.closes());
  }

  /** The id of the spot at which the route starts. */
  public String startsAt() {
    return Objects.requireNonNullElse(party.startAt(), park.entrance());
  }

  /** The id of the spot at which the route ends. */
  public String endsAt() {
    return Objects.requireNonNullElse(park.exit(), park.entrance());
  }
}
