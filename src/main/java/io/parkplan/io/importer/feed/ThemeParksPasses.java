package io.parkplan.io.importer.feed;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.importer.facts.Identity;
import io.parkplan.io.importer.facts.NameMatcher;
import io.parkplan.io.importer.facts.ParkFacts;
import io.parkplan.io.importer.facts.RideFacts;
import io.parkplan.io.importer.facts.RideField;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.table.Cells;
import io.parkplan.model.Extensions;
import io.parkplan.model.Pass;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Reads pass prices. A pass that is sold out, or whose price is unknown, is not for sale. */
final class ThemeParksPasses {
  private final ParkFacts findings;

  ThemeParksPasses(ParkFacts findings) {
    this.findings = findings;
  }

  /** From a ride's live queues. A free return time gives a pass that can only be booked. */
  void readLive(JsonNode queues, RideFacts ride, ThemeParksDay day) {
    JsonNode paid = queues.path("PAID_RETURN_TIME");
    if (paid.isObject()) {
      offer(
          ride,
          paid.path("price"),
          !List.of("FINISHED", "TEMP_FULL").contains(Feeds.text(paid, "state")));
    } else if (queues.path("RETURN_TIME").isObject()) {
      ride.set(RideField.PASS, new Pass(0, null));
    }
    Optional<Double> wait = Feeds.waitMinutes(queues.path("PAID_STANDBY"), "waitTime");
    if (wait.isPresent() || ride.has(RideField.PASS)) {
      ride.passWaitKnown = wait.isPresent();
      ride.set(
          RideField.PASS,
          new Pass(
              wait.orElse(0.0),
              ride.get(RideField.PASS).map(Pass::price).orElse(null),
              day.time(paid, "returnStart").orElse(null),
              Extensions.NONE));
    }
  }

  /** From a schedule's purchases for single rides, which are named like "Lane for Coaster". */
  void readSchedule(List<JsonNode> rows, boolean addRides, Predicate<RideFacts> settled) {
    NameMatcher matcher = new NameMatcher(findings.identities(), ImportOptions.NONE);
    rows.stream()
        .flatMap(row -> Feeds.items(row.path("purchases")))
        .filter(purchase -> Feeds.text(purchase, "type").equals("ATTRACTION"))
        .forEach(
            purchase -> {
              RideFacts named =
                  new RideFacts(
                      new Identity(
                          "",
                          List.of(Feeds.text(purchase, "name").replaceFirst("^.*? for ", "")),
                          Map.of()));
              RideFacts ride =
                  matcher
                      .find(named.identity)
                      .filter(match -> match.targets().size() == 1)
                      .map(match -> findings.rides.get(match.targets().get(0)))
                      .orElse(named);
              if (ride.equals(named) && !addRides) {
                findings.warnings.add("passes that match no ride", Feeds.text(purchase, "name"));
              } else if (!settled.test(ride)) {
                offer(ride, purchase.path("price"), purchase.path("available").asBoolean(true));
                if (ride.equals(named)) {
                  findings.add(ride);
                }
              }
            });
  }

  private void offer(RideFacts ride, JsonNode price, boolean available) {
    String currency = Feeds.text(price, "currency").toUpperCase(Locale.ROOT);
    if (currency.matches("[A-Z]{3}")) {
      findings.currency = currency;
    }
    Optional<Double> amount =
        Feeds.number(price, "amount")
            .filter(value -> value > 0 && available)
            .map(value -> inMainUnit(value, currency, Feeds.text(price, "formatted")));
    if (amount.isEmpty()) {
      findings.warnings.add(
          available
              ? "the source has no price for the pass, so it is not for sale unless you give one"
              : "the pass is sold out, so it is not for sale",
          ride.label());
    }
    ride.soldOut = !available;
    ride.set(
        RideField.PASS,
        new Pass(ride.get(RideField.PASS).map(Pass::waitMinutes).orElse(0.0), amount.orElse(null)));
  }

  /** Amounts are in cents where the currency has them, unless the printed price says otherwise. */
  private static double inMainUnit(double amount, String currency, String printed) {
    int decimals =
        Currency.getAvailableCurrencies().stream()
            .filter(known -> known.getCurrencyCode().equals(currency))
            .mapToInt(Currency::getDefaultFractionDigits)
            .filter(digits -> digits >= 0)
            .findFirst()
            .orElse(2);
    return Cells.amount(printed)
        .filter(shown -> shown == amount || shown == amount / 100)
        .orElse(amount / Math.pow(10, decimals));
  }
}
