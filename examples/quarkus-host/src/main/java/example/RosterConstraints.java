package example;

import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;

/** The host's rules about people, of which Parkplan knows nothing. */
public class RosterConstraints implements ConstraintProvider {
  @Override
  public Constraint[] defineConstraints(ConstraintFactory factory) {
    return new Constraint[] {
      factory
          .forEachUniquePair(Shift.class, Joiners.equal(Shift::getEmployee))
          .penalize(SimpleScore.ONE)
          .asConstraint("One shift a day"),
      factory
          .forEach(Shift.class)
          .filter(shift -> !shift.getEmployee().skills().contains(shift.getOpen().requiredSkill()))
          .penalize(SimpleScore.ONE)
          .asConstraint("Trained for it"),
      factory
          .forEach(Shift.class)
          .filter(shift -> shift.getOpen().end().toLocalTime().isAfter(shift.getEmployee().until()))
          .penalize(SimpleScore.ONE)
          .asConstraint("Gone in time")
    };
  }
}
