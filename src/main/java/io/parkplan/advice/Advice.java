package io.parkplan.advice;

import io.parkplan.PlanOptions;
import io.parkplan.Planner;
import io.parkplan.engine.Budget;
import io.parkplan.model.Attraction;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Pass;
import io.parkplan.model.Plan;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.model.check.Limits;
import io.parkplan.waits.Margin;
import io.parkplan.waits.Revision;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A plan, and what follows from other choices. Each answer comes from planning the whole day again.
 */
public final class Advice {
  /** What each search gets, unless a budget is given. */
  public static final Budget USUAL_BUDGET = Budget.time(Duration.ofMillis(150));

  private static final int HEADLINERS = 6;
  private static final int MOST_PASSES = 8;
  private static final int MOST_NAMED = 3;
  private static final double EARLIER_MINUTES = 30;

  /** A smaller share of the day's fitness is within what two searches differ by. */
  private static final double TELLING_SHARE = 0.01;

  private final Planner planner;
  private final Problem problem;
  private final PlanOptions options;
  private final Plan plan;

  /**
   * {@code shown} is the plan that the guest has, if any; it settles which headliners are missed.
   */
  public Advice(Planner planner, Problem problem, @Nullable Plan shown, PlanOptions options) {
    this.planner = planner;
    this.problem = problem;
    this.options = options.withBudget(options.budget().orElse(USUAL_BUDGET));
    // The searches for answers are short, so the day that they are held against gets a longer one.
    plan =
        shown == null ? planner.plan(problem, options) : planner.evaluate(problem, shown.route());
  }

  public Plan plan() {
    return plan;
  }

  private Plan plan(Problem changed) {
    return planner.plan(changed, options);
  }

  /** Every answer, by topic. */
  public List<Answer> answers() {
    return Stream.of(headliners(), passes(), arrival(), margin())
        .flatMap(answers -> answers)
        .toList();
  }

  private Stream<Answer> headliners() {
    Set<String> missed =
        plan.skipped().stream()
            .filter(
                each ->
                    Set.of(Plan.Cause.NO_TIME, Plan.Cause.NOT_WORTH_IT, Plan.Cause.FITS)
                        .contains(each.cause()))
            .map(Plan.Skipped::id)
            .collect(Collectors.toSet());
    return problem.park().attractions().stream()
        .filter(each -> !each.closed())
        .sorted(Comparator.comparingDouble(Attraction::satisfaction).reversed())
        .limit(HEADLINERS)
        .filter(each -> missed.contains(each.id()))
        .map(
            ride -> {
              Party party = problem.party();
              Plan with =
                  plan(
                      problem.withParty(
                          party.toBuilder()
                              .wish(
                                  ride.id(), party.wish(ride.id()).toBuilder().mustDo(true).build())
                              .build()));
              return with.violations().size() > plan.violations().size()
                  ? new Answer(
                      Answer.Topic.HEADLINER,
                      ride.id(),
                      ride.name(),
                      "It does not fit beside your must-dos, breaks and bookings.",
                      0,
                      0,
                      0,
                      0)
                  : answer(Answer.Topic.HEADLINER, ride.id(), ride.name(), "", plan, with);
            });
  }

  /** Each pass is tried as the only one, against a day with none. */
  private Stream<Answer> passes() {
    Set<String> barred =
        plan.skipped().stream()
            .filter(each -> each.cause().compareTo(Plan.Cause.UNWANTED) <= 0)
            .map(Plan.Skipped::id)
            .collect(Collectors.toSet());
    List<Attraction> offers =
        problem.park().attractions().stream()
            .filter(
                ride ->
                    ride.pass() != null
                        && ride.pass().price() != null
                        && !ride.isShow()
                        && !barred.contains(ride.id()))
            .sorted(Comparator.comparingDouble(Attraction::satisfaction).reversed())
            .limit(MOST_PASSES)
            .toList();
    Plan without = offers.isEmpty() || plan.totals().spent() == 0 ? plan : plan(onlyPassFor(null));
    return offers.stream()
        .map(
            ride -> {
              Plan with = plan(onlyPassFor(ride));
              boolean used = with.route().contains(new Stop(ride.id(), Via.PAID));
              return used
                      && with.fitness() - without.fitness()
                          > TELLING_SHARE * Math.abs(without.fitness())
                  ? answer(
                      Answer.Topic.PASS,
                      ride.id(),
                      ride.name(),
                      "For " + money(with.totals().spent()) + ": ",
                      without,
                      with)
                  : new Answer(
                      Answer.Topic.PASS,
                      ride.id(),
                      ride.name(),
                      "Not worth buying: the day is no better with it.",
                      0,
                      0,
                      0,
                      0);
            })
        .sorted(Comparator.comparingDouble(Answer::fitness).reversed());
  }

  private Problem onlyPassFor(@Nullable Attraction ride) {
    Park park =
        problem
            .park()
            .withEach(
                each ->
                    each.pass() == null || each.equals(ride)
                        ? each
                        : each.toBuilder().pass(new Pass(each.pass().waitMinutes(), null)).build());
    double price =
        ride == null || ride.pass() == null
            ? 0
            : Objects.requireNonNull(ride.pass().price()) * problem.party().size();
    long bought =
        problem.party().done().stream()
            .filter(stop -> ride != null && stop.equals(new Stop(ride.id(), Via.PAID)))
            .count();
    return problem
        .withPark(park)
        .withParty(
            problem.party().toBuilder()
                .passBudget(Math.min(Limits.NUMBER, price * (bought + 1)))
                .build());
  }

  /**
   * Nobody gets in before the gates open, so a party that is there by then hears what lateness
   * costs.
   */
  private Stream<Answer> arrival() {
    double arrive = ParkTime.minutesOf(problem.arrive());
    double earlier =
        Math.min(EARLIER_MINUTES, Math.floor(arrive - ParkTime.minutesOf(problem.park().opens())));
    double other = earlier > 0 ? arrive - earlier : arrive + EARLIER_MINUTES;
    if (problem.party().startAt() != null
        || !problem.party().done().isEmpty()
        || other > ParkTime.minutesOf(problem.leave())) {
      return Stream.empty();
    }
    Problem moved =
        problem.withParty(
            problem.party().toBuilder().arrive(new ParkTime(other).toLocalTime()).build());
    // Signs are of their moment, so both days are planned on what is known now.
    Plan then =
        plan(
            Revision.of(problem)
                .problem()
                .withParty(moved.party().toBuilder().signFactor(1).build()));
    return Stream.of(
        earlier > 0
            ? answer(
                Answer.Topic.TIMING,
                null,
                "Arriving " + Math.round(earlier) + " min earlier",
                "",
                plan,
                then)
            : answer(
                Answer.Topic.TIMING,
                null,
                "Being inside at opening",
                "Against coming in 30 min later: ",
                then,
                plan));
  }

  private Stream<Answer> margin() {
    if (problem.party().margin() > 0) {
      return Stream.empty();
    }
    Plan safe = plan(problem.withParty(problem.party().toBuilder().margin(Margin.USUAL).build()));
    return safe.loss() == null
        ? Stream.empty()
        : Stream.of(
            answer(
                Answer.Topic.TIMING,
                null,
                "A margin, for a printed plan",
                "To hold on 19 days in 20: ",
                plan,
                safe));
  }

  private static Answer answer(
      Answer.Topic topic,
      @Nullable String id,
      String subject,
      String opening,
      Plan before,
      Plan after) {
    int attractions = after.totals().attractions() - before.totals().attractions();
    double queue = after.totals().queueMinutes() - before.totals().queueMinutes();
    double fitness = after.fitness() - before.fitness();
    String count =
        attractions == 0
            ? "as many attractions"
            : Math.abs(attractions)
                + (attractions > 0 ? " more" : " fewer")
                + (Math.abs(attractions) == 1 ? " attraction" : " attractions");
    String text =
        opening
            + count
            + String.format(
                Locale.ROOT,
                ", %d min %s queueing, fitness %+.2f.",
                Math.round(Math.abs(queue)),
                queue < 0 ? "less" : "more",
                fitness)
            + onlyIn(" Gains ", after, before, id)
            + onlyIn(" Gives up ", before, after, id);
    return new Answer(
        topic,
        id,
        subject,
        Character.toUpperCase(text.charAt(0)) + text.substring(1),
        fitness,
        attractions,
        queue,
        after.totals().spent() - before.totals().spent());
  }

  /** The best attractions that one plan has and the other lacks. */
  private static String onlyIn(String opening, Plan one, Plan other, @Nullable String except) {
    Set<String> shared = other.route().stream().map(Stop::id).collect(Collectors.toSet());
    List<String> names =
        one.stops().stream()
            .filter(stop -> !shared.contains(stop.id()) && !stop.id().equals(except))
            .sorted(Comparator.comparingDouble(PlannedStop::satisfaction).reversed())
            .map(PlannedStop::name)
            .distinct()
            .toList();
    return names.isEmpty()
        ? ""
        : opening
            + String.join("; ", names.subList(0, Math.min(MOST_NAMED, names.size())))
            + (names.size() > MOST_NAMED ? "; and " + (names.size() - MOST_NAMED) + " more." : ".");
  }

  private String money(double amount) {
    return BigDecimal.valueOf(amount)
            .setScale(2, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        + (problem.park().currency() == null ? "" : " " + problem.park().currency());
  }
}
