package io.parkplan.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.parkplan.cli.CommandRun;
import io.parkplan.guest.request.DayOption;
import io.parkplan.io.BundledParks;
import io.parkplan.model.Attraction;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The command line and the API give one plan for each option, and for each pair of options. */
@Timeout(240)
class SameRequestIT {
  private static final String PARK = "harbour-lights";
  private static final String FROM = "from";

  private final Api api = Samples.server();
  private final List<Attraction> rides =
      BundledParks.load(PARK).park().attractions().stream().filter(each -> !each.isShow()).toList();

  @TempDir Path folder;
  private String savedId;

  private String value(String option) {
    return switch (DayOption.valueOf(option.toUpperCase(Locale.ROOT).replace('-', '_'))) {
      case PRESET -> "first-visit";
      case ARRIVE -> "10:20";
      case LEAVE -> "16:00";
      case DATE -> "2027-05-01";
      case SIZE -> "3";
      case HEIGHT -> "1.05m";
      case PACE -> "0.7";
      case PASS_BUDGET -> "40";
      case LUNCH -> "12:30/20";
      case REST -> "";
      case DINNER -> "none";
      case MUST_DO -> rides.get(0).name();
      case SKIP -> rides.get(1).id();
      case TIMES -> rides.get(2).id() + "=3";
      case BOOKED -> rides.get(3).id() + "@14:00-15:00";
      case CROWD -> "1.7";
      case CLOSED, REOPENED -> rides.get(4).id();
      case DONE -> rides.get(5).id();
      case POSTED -> rides.get(0).id() + "=5," + rides.get(2).id() + "=closed";
      case SIGN_FACTOR -> "0.72";
      case MARGIN, SINGLE_RIDER -> "";
      case NOW -> "11:00";
      case START_AT -> rides.get(6).id();
    };
  }

  @Test
  void bothWaysAgree() throws IOException {
    Api.Reply saved =
        api.post(
            "/api/plans?engine=pga&effort=200&crowd=0.8&closed=" + value("closed"),
            "{'park': '" + PARK + "'}");
    savedId = saved.expect(200).header("Location").replaceFirst(".*/", "");
    Files.writeString(folder.resolve("saved.json"), saved.text());
    List<String> options =
        Stream.concat(Stream.of(FROM), Arrays.stream(DayOption.values()).map(DayOption::id))
            .toList();
    JsonNode plain = agreedPlan(List.of()).orElseThrow();
    Set<String> effective = new HashSet<>();

    for (int first = 0; first < options.size(); first++) {
      for (int second = first; second < options.size(); second++) {
        List<String> pair = Stream.of(first, second).distinct().map(options::get).toList();
        agreedPlan(pair)
            .filter(plan -> !plan.equals(plain))
            .ifPresent(plan -> effective.addAll(pair));
      }
    }

    assertThat(effective).as("options that some plan obeyed").hasSameElementsAs(options);
  }

  /** Empty if both ways refuse the options. */
  private Optional<JsonNode> agreedPlan(List<String> options) {
    List<String> words =
        new ArrayList<>(List.of("plan", PARK, "--engine=pga", "--effort=200", "--format=json"));
    StringBuilder query = new StringBuilder("/api/plans?engine=pga&effort=200&save=false");
    for (String option : options) {
      words.add(
          "--"
              + option
              + "="
              + (option.equals(FROM) ? folder.resolve("saved.json") : value(option)));
      query
          .append("&" + option + "=")
          .append(
              option.equals(FROM)
                  ? savedId
                  : URLEncoder.encode(value(option), StandardCharsets.UTF_8));
    }
    CommandRun command = CommandRun.of(words.toArray());
    Api.Reply reply = api.post(query.toString(), "{'park': '" + PARK + "'}");
    if (command.status() == 2) {
      assertThat(command.err().replace("--", ""))
          .as("%s", options)
          .contains(reply.expect(400).at("/detail"));
      return Optional.empty();
    }
    ObjectNode printed = ((ObjectNode) Api.parse(command.out())).without("run");
    ObjectNode served = ((ObjectNode) reply.expect(200).json()).without("run");
    assertThat((Object) served).as("%s", options).isEqualTo(printed);
    return Optional.of(served);
  }
}
