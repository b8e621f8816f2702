package io.parkplan.crowd;

import io.parkplan.model.Extensions;
import io.parkplan.model.Objective;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import java.time.LocalTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Parties that are alike but for their tastes and the moment they arrive.
 *
 * @param name what the results call them
 * @param parties how many parties come
 * @param arrivals the window over which they arrive evenly; it replaces the party's {@code arrive}
 * @param party what each of them is like
 * @param objective what they want of a day; null for the problem's
 * @param tasteSpread how far a party's satisfaction with an attraction may lie from the group's, as
 *     a share from 0 to 1
 * @param extensions the host's own data
 */
public record GuestGroup(
    String name,
    int parties,
    Window arrivals,
    Party party,
    @Nullable Objective objective,
    double tasteSpread,
    Extensions extensions) {
  /** Tastes range from 60% to 140% of the group's. */
  public static final double DEFAULT_TASTE_SPREAD = 0.4;

  /** A group with the problem's objective and the default spread of tastes. */
  public GuestGroup(String name, int parties, Window arrivals, Party party) {
    this(name, parties, arrivals, party, null, DEFAULT_TASTE_SPREAD, Extensions.NONE);
  }

  public GuestGroup withParties(int value) {
    return new GuestGroup(name, value, arrivals, party, objective, tasteSpread, extensions);
  }

  public GuestGroup withParty(Party value) {
    return new GuestGroup(name, parties, arrivals, value, objective, tasteSpread, extensions);
  }

  public GuestGroup withTasteSpread(double value) {
    return new GuestGroup(name, parties, arrivals, party, objective, value, extensions);
  }

  /** The number of people. */
  public long guests() {
    return (long) parties * party.size();
  }

  /** The day of one such party. */
  public Problem problemIn(Problem problem, LocalTime arrive) {
    return new Problem(
        problem.park(),
        party.toBuilder().arrive(arrive).build(),
        Objects.requireNonNullElse(objective, problem.objective()));
  }
}
