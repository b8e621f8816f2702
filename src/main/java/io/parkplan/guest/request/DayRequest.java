package io.parkplan.guest.request;

import io.parkplan.guest.ParkChanges;
import io.parkplan.guest.Preset;
import io.parkplan.lookup.Lookup;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.model.signs.Observation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The day that a user asks for. This alone decides the order in which the parts apply:
 *
 * <ol>
 *   <li>a saved plan's party, if there is one;
 *   <li>the crowd level and the closures;
 *   <li>the options about the party;
 *   <li>the preset, which so judges the park and the party as they are today;
 *   <li>the options about the party again, which so overrule the preset;
 *   <li>what is done already;
 *   <li>the signs: a saved plan's, the problem's, those from elsewhere, and those posted now.
 * </ol>
 */
public final class DayRequest {
  private final GivenOptions given;
  private final @Nullable Plan saved;

  /**
   * Takes the options as text. They are read by {@link #applyTo}.
   *
   * @param saved the plan to go on from, if any
   * @param prefix what the caller writes before an option's id, for messages
   */
  public DayRequest(Function<DayOption, List<String>> values, @Nullable Plan saved, String prefix) {
    given = new GivenOptions(values, prefix);
    this.saved = saved;
  }

  /**
   * The day that this asks for in a problem.
   *
   * @throws InvalidInputException at the option that is at fault
   */
  public RequestedDay applyTo(Problem file) {
    return applyTo(file, (problem, warnings) -> List.of());
  }

  /**
   * The same, with more signs. They are read for the problem as requested, and may add warnings.
   */
  public RequestedDay applyTo(
      Problem file, BiFunction<Problem, List<String>, List<Observation>> signs) {
    List<String> warnings = new ArrayList<>();
    Replanning replanning = new Replanning(given, saved);
    Problem problem = replanning.resume(file, warnings);
    Plan.Conditions conditions = conditions(problem, replanning);
    PartyChanges party = new PartyChanges(given);
    problem = party.applyTo(ParkChanges.apply(problem, conditions));
    Optional<Preset> preset = given.text(DayOption.PRESET).map(Preset::named);
    if (preset.isPresent()) {
      problem = party.applyTo(preset.get().apply(problem));
    }
    problem = replanning.remainder(problem, warnings);
    problem =
        problem
            .withObserved(replanning.signs(problem))
            .withObserved(file.observed())
            .withObserved(signs.apply(problem, warnings))
            .withObserved(posted(problem));
    return new RequestedDay(
        problem,
        new Plan.Conditions(
            problem.objective(), conditions.crowd(), conditions.closed(), problem.observed()),
        List.copyOf(warnings));
  }

  private List<Observation> posted(Problem problem) {
    return given.all(DayOption.POSTED).stream()
        .map(
            text ->
                new Observation(
                    problem.arrive(),
                    Notations.signs(text, given.name(DayOption.POSTED), Lookup.of(problem))))
        .toList();
  }

  private Plan.Conditions conditions(Problem problem, Replanning replanning) {
    Plan.Conditions before =
        saved == null || saved.conditions() == null
            ? new Plan.Conditions(problem.objective(), 1, List.of())
            : saved.conditions();
    Lookup lookup = Lookup.of(problem);
    Set<String> closed = new LinkedHashSet<>(before.closed());
    closed.addAll(given.attractions(DayOption.CLOSED, lookup));
    closed.removeAll(replanning.reopened(lookup));
    return new Plan.Conditions(
        before.objective(),
        given.read(DayOption.CROWD, Notations::crowd).orElse(before.crowd()),
        List.copyOf(closed));
  }
}
