package io.parkplan.web.study;

import io.parkplan.crowd.output.ForecastFiles;
import io.parkplan.crowd.output.ShiftFiles;
import io.parkplan.crowd.output.ShiftFiles.ShiftFormat;
import io.parkplan.crowd.output.ShiftOptions;
import io.parkplan.crowd.shifts.LoadFile;
import io.parkplan.crowd.shifts.ShiftRules;
import io.parkplan.crowd.shifts.Shifts;
import io.parkplan.io.importer.input.Source;
import io.parkplan.io.json.Json;
import io.parkplan.model.Problem;
import io.parkplan.web.http.Downloads;
import io.parkplan.web.http.Query;
import io.parkplan.web.park.Parks;
import io.parkplan.web.result.SavedResults;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Cuts shifts for a stored forecast, or for a load that is sent. */
@Path("/api")
final class ShiftResource {
  private static final String PROBLEM = "problem";
  private static final String WHAT_IF = "what-if";

  private final SavedResults saved;
  private final Parks parks;

  ShiftResource(SavedResults saved, Parks parks) {
    this.saved = saved;
    this.parks = parks;
  }

  @GET
  @Path("shifts/{id}")
  public Response ofForecast(@RestPath String id, RoutingContext context) {
    Query query = query(context, WHAT_IF);
    boolean whatIf = query.flag(WHAT_IF, false);
    String name = ForecastFiles.loadName(whatIf);
    return answer(
        query,
        Source.of(name, saved.crowdFile(id, name)),
        named(query).or(() -> saved.crowdProblem(id)),
        ForecastFiles.attendance(Json.parse(saved.crowdFile(id, ForecastFiles.DATA), ""), whatIf));
  }

  @POST
  @Path("shifts")
  @Consumes("text/csv")
  public Response ofLoad(RoutingContext context, byte @Nullable [] body) {
    Query query = query(context);
    return answer(
        query,
        Source.of("the body", body == null ? new byte[0] : body),
        named(query),
        Optional.empty());
  }

  private static Query query(RoutingContext context, String... own) {
    return Query.of(
        context,
        Stream.of(ShiftOptions.NAMES, List.of(PROBLEM, "date", "step", "format"), List.of(own))
            .flatMap(List::stream)
            .toArray(String[]::new));
  }

  private Optional<Problem> named(Query query) {
    return query.text(PROBLEM).map(id -> parks.named(id, PROBLEM));
  }

  private static Response answer(
      Query query, Source load, Optional<Problem> problem, Optional<Long> attendance) {
    ShiftFormat format = query.text("format").map(ShiftFormat::named).orElse(ShiftFormat.JSON);
    ShiftRules rules = ShiftOptions.rules(query::text);
    ShiftFiles files =
        new ShiftFiles(
            Shifts.cut(LoadFile.read(load).loads(), rules),
            problem.map(Problem::park).orElse(null),
            query.date("date").or(() -> problem.map(each -> each.party().date())).orElse(null),
            attendance.orElse(null),
            query.whole("step", 15, 60).orElse(15));
    return Downloads.of(format.fileName, files.text(format).getBytes(StandardCharsets.UTF_8));
  }
}
