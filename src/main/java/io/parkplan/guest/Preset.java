package io.parkplan.guest;

import io.parkplan.model.Attraction;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Objective;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A kind of party, for any park. A preset fills in only what the party has left at its default, and
 * makes nothing a must-do, so that a short day still has a plan.
 *
 * <pre>{@code
 * Plan plan = planner.plan(Preset.FIRST_VISIT.apply(problem));
 * }</pre>
 */
public enum Preset {
  /**
   * Favours as many of the most wanted attractions as a family will queue for, and the main show.
   */
  FIRST_VISIT(
      "First visit",
      "A few of the most wanted attractions and the main show, with meals and no filler"),
  /** Favours the big rides, and may repeat them. */
  THRILL_SEEKER("Thrill seeker", "The big rides, twice if there is time; brisk, with short meals"),
  /** Keeps to gentle rides and a short day. */
  SMALL_CHILDREN(
      "Small children", "Gentle rides for 100 cm, short queues, a slow pace, a rest, an early end");

  private static final int HEADLINERS = 6;

  /**
   * A minute in a line counts four times as much as in the paper's objective, and one on foot as
   * much.
   */
  private static final Objective IMPATIENT =
      new Objective(
          Objective.DEFAULT.count(),
          Objective.DEFAULT.satisfaction(),
          new Objective.Term(0.3, 0.4),
          0.25,
          0);

  private static final double CHILD_CM = 100;
  private static final double CHILD_QUEUE_MINUTES = 60;
  private static final int CHILD_DAY_HOURS = 9;

  private final String title;
  private final String description;

  Preset(String title, String description) {
    this.title = title;
    this.description = description;
  }

  /**
   * The preset of that name, in any case and with any spacing.
   *
   * @throws InvalidInputException if there is none
   */
  public static Preset named(String name) {
    String wanted = name.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", "-");
    List<String> ids = Arrays.stream(values()).map(Preset::id).toList();
    if (!ids.contains(wanted)) {
      throw new InvalidInputException(
          "preset", "\"" + name + "\" is unknown; choose from " + String.join(", ", ids));
    }
    return values()[ids.indexOf(wanted)];
  }

  /** The name that users type, such as {@code first-visit}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public String title() {
    return title;
  }

  public String description() {
    return description;
  }

  /** The problem with this preset's wishes, breaks and pace added to its party. */
  public Problem apply(Problem problem) {
    return switch (this) {
      case FIRST_VISIT -> firstVisit(problem);
      case THRILL_SEEKER -> thrillSeeker(problem);
      case SMALL_CHILDREN -> smallChildren(problem);
    };
  }

  private static Problem firstVisit(Problem problem) {
    Tastes tastes =
        new Tastes(
            problem.objective().equals(Objective.DEFAULT)
                ? problem.withObjective(IMPATIENT)
                : problem);
    tastes.choices().stream().filter(Tastes::isTransport).forEach(tastes::skip);
    tastes.favour(tastes.highlights(HEADLINERS), 1);
    tastes.mainShow().ifPresent(tastes::favourShow);
    return Meals.add(tastes.problem(), Meals.lunch(45), Meals.dinner(45));
  }

  private static Problem thrillSeeker(Problem problem) {
    Tastes tastes = new Tastes(withPace(problem, 1.1));
    List<Attraction> thrills = tastes.choices().stream().filter(tastes::isThrill).toList();
    tastes.favour(thrills.isEmpty() ? tastes.mostWanted(HEADLINERS) : thrills, 2);
    if (!thrills.isEmpty()) {
      List<Attraction> gentle =
          tastes.choices().stream().filter(each -> !tastes.isThrill(each)).toList();
      gentle.stream().filter(Tastes::isForChildren).forEach(tastes::skip);
      gentle.forEach(each -> tastes.scale(each, 0.5));
    }
    return Meals.add(tastes.problem(), Meals.lunch(30), Meals.dinner(30));
  }

  private static Problem smallChildren(Problem problem) {
    Party.Builder party = withPace(problem, 0.75).party().toBuilder();
    if (problem.party().shortestCm() == null) {
      party.shortestCm(CHILD_CM);
    }
    double tired = ParkTime.minutesOf(problem.arrive()) + CHILD_DAY_HOURS * 60;
    if (problem.party().leave() == null && tired < ParkTime.minutesOf(problem.leave())) {
      party.leave(new ParkTime(tired).toLocalTime());
    }
    Tastes tastes = new Tastes(problem.withParty(party.build()));
    for (Attraction each : tastes.choices()) {
      if (tastes.isThrill(each)) {
        tastes.skip(each);
      } else if (tastes.usualWait(each) > CHILD_QUEUE_MINUTES) {
        tastes.scale(each, CHILD_QUEUE_MINUTES / tastes.usualWait(each));
      } else if (Tastes.isForChildren(each)) {
        tastes.scale(each, 1.5);
      }
    }
    return Meals.add(tastes.problem(), Meals.lunch(60), Meals.rest(30), Meals.dinner(45));
  }

  private static Problem withPace(Problem problem, double pace) {
    Party party = problem.party();
    return party.pace() == 1 ? problem.withParty(party.toBuilder().pace(pace).build()) : problem;
  }
}
