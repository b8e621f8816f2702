package io.parkplan.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.crowd.CalibrationOptions;
import io.parkplan.crowd.Crowd;
import io.parkplan.crowd.CrowdOptions;
import io.parkplan.crowd.Forecast;
import io.parkplan.crowd.GuestGroup;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.Scenario;
import io.parkplan.io.importer.Importer;
import io.parkplan.io.importer.input.ImportFormat;
import io.parkplan.io.importer.input.ImportOptions;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.json.Json;
import io.parkplan.model.Attraction;
import io.parkplan.model.Break;
import io.parkplan.model.ParkTime;
import io.parkplan.model.Party;
import io.parkplan.model.Problem;
import io.parkplan.model.Window;
import io.parkplan.testing.Parks;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares the crowd forecast with the hourly waits that Magic Kingdom published for one day.
 *
 * <p>Arguments: a folder with ThemeParks.wiki's children.json, live.json and schedule.json, and
 * TouringPlans' table of attractions. Only the afternoon and evening are scored, so that the
 * morning can serve for calibration.
 */
public final class MagicKingdomBenchmark {
  private static final int FIRST_SCORED_HOUR = 13;
  private static final int FIRST_GUESS = 30_000;

  private final Problem problem;
  private final List<Published> published = new ArrayList<>();

  private record Published(Attraction attraction, int hour, double minutes) {}

  private MagicKingdomBenchmark(Path feeds, Path table) {
    List<Source> sources =
        Stream.of("children.json", "live.json", "schedule.json")
            .map(name -> Source.of(feeds.resolve(name)))
            .toList();
    Problem bare =
        Importer.read(ImportFormat.named("themeparks"), sources, null, ImportOptions.NONE)
            .problem();
    problem =
        Importer.read(
                ImportFormat.named("csv"), List.of(Source.of(table)), bare, ImportOptions.NONE)
            .problem();
    for (JsonNode entry : Json.parse(feeds.resolve("live.json")).path("liveData")) {
      for (Attraction attraction : problem.park().attractions()) {
        if (!attraction.closed()
            && attraction.externalIds().containsValue(entry.path("id").asText())) {
          for (JsonNode point : entry.path("forecast")) {
            int hour = OffsetDateTime.parse(point.path("time").asText()).getHour();
            published.add(new Published(attraction, hour, point.path("waitTime").asDouble()));
          }
        }
      }
    }
  }

  public static void main(String[] args) {
    if (args.length != 2) {
      throw new IllegalArgumentException("give the folder of feeds and the table of attractions");
    }
    new MagicKingdomBenchmark(Path.of(args[0]), Path.of(args[1])).run();
  }

  private void run() {
    System.out.println(
        "forecast                      hours  published  forecast  error  correlation");
    print("each ride's morning mean", each -> morningMean(each.attraction()).orElseThrow());
    compare("as imported", Crowd.forecast(problem, guests(FIRST_GUESS), CrowdOptions.defaults()));
    for (int seed = 0; seed < 3; seed++) {
      CalibrationOptions morning =
          CalibrationOptions.defaults()
              .withUntil(LocalTime.of(FIRST_SCORED_HOUR, 0))
              .withCrowd(CrowdOptions.defaults().withSeed(seed));
      compare("calibrated", Crowd.calibrate(problem, guests(FIRST_GUESS), morning).forecast());
    }
  }

  private OptionalDouble morningMean(Attraction attraction) {
    return published.stream()
        .filter(each -> each.attraction().equals(attraction) && each.hour() < FIRST_SCORED_HOUR)
        .mapToDouble(Published::minutes)
        .average();
  }

  private void compare(String name, Forecast forecast) {
    Scenario day = forecast.base();
    print(
        String.format(Locale.ROOT, "%s, %,d guests", name, day.guests()),
        each ->
            day.park()
                .attraction(each.attraction().id())
                .orElseThrow()
                .standby()
                .minutesAt(new ParkTime(60.0 * each.hour())));
  }

  /** An assumed day: 40% leave at 18:00, 40% stay to the end, and 20% come in the afternoon. */
  private static Guests guests(int guests) {
    Break lunch = new Break("lunch", "Lunch", Parks.at("11:00"), Parks.at("14:00"), 45, null);
    Break dinner = new Break("dinner", "Dinner", Parks.at("17:00"), Parks.at("20:00"), 45, null);
    Party early = Party.builder().size(4).leave(Parks.at("18:00")).addBreak(lunch).build();
    Party allDay = Party.builder().size(4).addBreak(lunch).addBreak(dinner).build();
    Party late = Party.builder().size(2).addBreak(dinner).build();
    return Guests.of(
        new GuestGroup(
            "early", guests / 10, new Window(Parks.at("09:00"), Parks.at("11:00")), early),
        new GuestGroup(
            "all day", guests / 10, new Window(Parks.at("09:00"), Parks.at("12:00")), allDay),
        new GuestGroup(
            "late", guests / 10, new Window(Parks.at("13:00"), Parks.at("17:00")), late));
  }

  /** Scores the rides that have a capacity; the others would only echo the published waits. */
  private void print(String name, ToDoubleFunction<Published> forecast) {
    List<Published> scored =
        published.stream()
            .filter(each -> each.hour() >= FIRST_SCORED_HOUR)
            .filter(
                each -> each.attraction().guestsPerHour() != null && !each.attraction().isShow())
            .toList();
    double[] theirs = scored.stream().mapToDouble(Published::minutes).toArray();
    double[] ours = scored.stream().mapToDouble(forecast).toArray();
    System.out.printf(
        Locale.ROOT,
        "%-29s %5d %10.1f %9.1f %6.1f %12.2f%n",
        name,
        scored.size(),
        mean(theirs.length, i -> theirs[i]),
        mean(ours.length, i -> ours[i]),
        mean(ours.length, i -> Math.abs(ours[i] - theirs[i])),
        covariance(ours, theirs) / Math.sqrt(covariance(ours, ours) * covariance(theirs, theirs)));
  }

  private static double covariance(double[] a, double[] b) {
    return mean(a.length, i -> a[i] * b[i]) - mean(a.length, i -> a[i]) * mean(b.length, i -> b[i]);
  }

  private static double mean(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).average().orElseThrow();
  }
}
