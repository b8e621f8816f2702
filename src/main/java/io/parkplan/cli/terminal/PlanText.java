package io.parkplan.cli.terminal;

import io.parkplan.model.Attraction;
import io.parkplan.model.Credit;
import io.parkplan.model.Park;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Place;
import io.parkplan.model.Plan;
import io.parkplan.model.Plan.Likely;
import io.parkplan.model.PlannedStop;
import io.parkplan.model.Problem;
import io.parkplan.model.Stop;
import io.parkplan.model.Via;
import io.parkplan.schedule.Timing;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A plan as text for people. Clock times are cut to the minute, as a clock shows them. */
public final class PlanText {
  private static final double SAME_FITNESS = 5e-5;

  private final Problem problem;
  private final Plan plan;
  private final StringBuilder text = new StringBuilder();

  private PlanText(Problem problem, Plan plan) {
    this.problem = problem;
    this.plan = plan;
  }

  public static String of(Problem problem, Plan plan) {
    PlanText itinerary = new PlanText(problem, plan);
    itinerary.heading();
    itinerary.stops();
    itinerary.skipped();
    itinerary.totals();
    Optional.ofNullable(plan.loss()).ifPresent(itinerary::loss);
    itinerary.section("Not feasible:", plan.violations());
    itinerary.section("Data:", problem.park().credits().stream().map(PlanText::credit).toList());
    return itinerary.text.toString();
  }

  private void heading() {
    Party party = plan.party();
    List<String> facts = new ArrayList<>(List.of(plan.park()));
    Optional.ofNullable(party.date()).ifPresent(date -> facts.add(date.toString()));
    facts.add(clock(ParkTime.of(problem.arrive())) + " to " + clock(ParkTime.of(problem.leave())));
    facts.add("party of " + party.size());
    if (!party.done().isEmpty()) {
      facts.add(count(party.done().size(), "stop") + " done");
    }
    Optional.ofNullable(party.startAt()).ifPresent(spot -> facts.add("from " + spotName(spot)));
    if (plan.conditions() != null && plan.conditions().crowd() != 1) {
      facts.add("queues x" + number(plan.conditions().crowd()));
    }
    if (party.margin() > 0) {
      facts.add("margin for " + number(100 * party.margin()) + "% of days");
    }
    line(String.join(", ", facts));
    line("");
  }

  private void stops() {
    TextTable table =
        new TextTable(
            ">#", ">Walk", "Arrive", ">Free", ">Queue", "Start", "Likely", "End", ">Slack", "Stop",
            "Notes");
    int number = 0;
    for (PlannedStop stop : plan.stops()) {
      table.add(
          String.valueOf(++number),
          minutes(stop.walkMinutes()),
          clock(stop.arrive()),
          stop.freeMinutes() < 0.5 ? "" : minutes(stop.freeMinutes()),
          stop.kind() == PlannedStop.Kind.BREAK ? "" : minutes(stop.queueMinutes()),
          clock(stop.start()),
          range(stop.likely()),
          clock(stop.depart()),
          slack(stop.slackMinutes()),
          stop.name(),
          notes(stop));
    }
    Plan.Totals totals = plan.totals();
    double wayOut =
        totals.walkMinutes() - plan.stops().stream().mapToDouble(PlannedStop::walkMinutes).sum();
    String spare = slack(ParkTime.minutesOf(problem.leave()) - totals.exit().minutes());
    String exit = "Exit: " + spotName(problem.endsAt());
    table.add(
        "",
        minutes(wayOut),
        clock(totals.exit()),
        "",
        "",
        "",
        range(totals.likelyExit()),
        "",
        spare,
        exit,
        "");
    text.append(table);
    line("");
    line("Lengths are minutes. Slack is how late you can be there and still keep the plan.");
    if (totals.likelyExit() != null) {
      line("Likely is when a stop starts on eight days in ten, if you keep to this order.");
    }
  }

  private static String range(@Nullable Likely likely) {
    return likely == null ? "" : clock(likely.from()) + "-" + clock(likely.to());
  }

  private String notes(PlannedStop stop) {
    List<String> notes = new ArrayList<>();
    if (stop.via() == Via.PAID) {
      notes.add("paid pass, " + money(stop.spent()));
    }
    if (stop.via() == Via.SINGLE) {
      notes.add("single rider");
    }
    Optional.ofNullable(stop.fixed()).ifPresent(tie -> notes.add("fixed: " + tie));
    if (plan.party().wish(stop.id()).mustDo()) {
      notes.add("must-do");
    }
    return String.join("; ", notes);
  }

  private void skipped() {
    TextTable table = new TextTable("", "");
    plan.skipped().stream()
        .sorted(Comparator.comparing(Plan.Skipped::cause))
        .forEach(each -> table.add("  " + each.name(), each.reason()));
    if (!plan.skipped().isEmpty()) {
      text.append("\nSkipped:\n").append(table);
    }
  }

  private void totals() {
    line("");
    line(summary(plan.totals()));
    String verdict = "Fitness " + fitness(plan.fitness());
    if (plan.softTotal() != plan.fitness()) {
      verdict += " (" + fitness(plan.softTotal()) + " by the solver's own constraints)";
    }
    if (plan.provenOptimal()) {
      verdict += ", proven optimal";
    } else if (plan.upperBound() != null) {
      verdict += "; no route exceeds " + fitness(plan.upperBound());
    }
    Plan.Run run = plan.run();
    line(
        run == null
            ? verdict
            : String.format(
                Locale.ROOT,
                "%s (%s, seed %d, %,d ms, %,d evaluations)",
                verdict,
                run.engine(),
                run.seed(),
                run.millis(),
                run.evaluations()));
  }

  private String summary(Plan.Totals totals) {
    return "%s, satisfaction %s, queueing %s min, walking %s min, free %s min%s"
        .formatted(
            count(totals.attractions(), "attraction"),
            number(totals.satisfaction()),
            minutes(totals.queueMinutes()),
            minutes(totals.walkMinutes()),
            minutes(totals.freeMinutes()),
            totals.spent() > 0 ? ", passes " + money(totals.spent()) : "");
  }

  private void loss(Plan.Loss loss) {
    if (plan.run() != null) {
      section(
          "The margin costs " + fitness(Math.max(0, loss.fitness())) + " of fitness. Without it:",
          List.of(summary(loss.plannedTotals())));
      return;
    }
    String planned = "the planned one (fitness " + fitness(loss.plannedFitness()) + ")";
    String verdict;
    if (loss.fitness() > SAME_FITNESS) {
      verdict = "This order loses " + fitness(loss.fitness()) + " to " + planned + ":";
    } else if (plan.feasible()) {
      verdict = "This order loses nothing to " + planned + ":";
    } else {
      verdict = "This order scores no less than " + planned + ", but is not feasible:";
    }
    String route =
        loss.plannedRoute().stream().map(Stop::toString).collect(Collectors.joining(","));
    section(
        verdict,
        List.of(summary(loss.plannedTotals()), "--route " + (route.isEmpty() ? "''" : route)));
  }

  private void section(String title, List<String> lines) {
    if (!lines.isEmpty()) {
      line("");
      line(title);
      lines.forEach(each -> line("  " + each));
    }
  }

  private void line(String line) {
    text.append(Terminal.safe(line)).append('\n');
  }

  private String spotName(String id) {
    Park park = problem.park();
    return park.places().stream()
        .filter(place -> place.id().equals(id))
        .map(Place::name)
        .findFirst()
        .or(() -> park.attraction(id).map(Attraction::name))
        .orElse(id);
  }

  private String money(double amount) {
    String currency = problem.park().currency();
    return number(amount) + (currency == null ? "" : " " + currency);
  }

  private static String credit(Credit credit) {
    return credit.text() + (credit.url() == null ? "" : " <" + credit.url() + ">");
  }

  private static String clock(ParkTime time) {
    return time.toLocalTime().toString().substring(0, "HH:MM".length());
  }

  private static String minutes(double minutes) {
    return String.valueOf(Math.round(minutes));
  }

  /** Rounded down, so that it never promises time that is not there. */
  private static String slack(double minutes) {
    return String.valueOf((long) Math.max(0, minutes + Timing.TOLERANCE));
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String fitness(double value) {
    return BigDecimal.valueOf(value).setScale(4, RoundingMode.HALF_UP).toPlainString();
  }

  /** To two decimals, with no zeros at the end. */
  public static String number(double value) {
    return BigDecimal.valueOf(value)
        .setScale(2, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
