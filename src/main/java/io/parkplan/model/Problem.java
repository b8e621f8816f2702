package io.parkplan.model;

import io.parkplan.model.check.ErrorList;
import io.parkplan.model.check.ParkCheck;
import io.parkplan.model.check.PartyCheck;
import io.parkplan.model.check.ProblemWarnings;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;

/** A day to plan. */
public record Problem(Park park, Party party, Objective objective, Extensions extensions) {
  /**
   * Checks all the values together, so that every problem that exists can be planned.
   *
   * @throws InvalidInputException with every error, each at its place in a problem file
   */
  public Problem {
    ErrorList errors = new ErrorList();
    new PartyCheck(park, party, new ParkCheck(park, errors).run(), errors).run(objective);
    errors.throwIfAny();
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
    return new Problem(value, party, objective, extensions);
  }

  public Problem withParty(Party value) {
    return new Problem(park, value, objective, extensions);
  }

  public Problem withObjective(Objective value) {
    return new Problem(park, party, value, extensions);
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
