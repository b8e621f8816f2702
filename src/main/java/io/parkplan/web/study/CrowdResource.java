package io.parkplan.web.study;

import io.parkplan.crowd.Calibration;
import io.parkplan.crowd.CalibrationOptions;
import io.parkplan.crowd.Crowd;
import io.parkplan.crowd.CrowdOptions;
import io.parkplan.crowd.Forecast;
import io.parkplan.crowd.GuestFiles;
import io.parkplan.crowd.Guests;
import io.parkplan.crowd.WhatIf;
import io.parkplan.crowd.output.ForecastFiles;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.json.JsonValue;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import io.parkplan.model.Problem;
import io.parkplan.web.guard.ServiceLimits;
import io.parkplan.web.http.Bodies;
import io.parkplan.web.http.Downloads;
import io.parkplan.web.http.Query;
import io.parkplan.web.http.Stopwatch;
import io.parkplan.web.job.JobOrder;
import io.parkplan.web.job.Jobs;
import io.parkplan.web.job.Monitor;
import io.parkplan.web.job.Resumable;
import io.parkplan.web.park.Parks;
import io.parkplan.web.plan.Searches;
import io.parkplan.web.result.JobResource;
import io.parkplan.web.store.JobKind;
import io.parkplan.web.store.Result;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalTime;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Starts forecasts of load and staffing, and calibrations. */
@Path("/api")
@Singleton
final class CrowdResource implements Resumable {
  private record Request(
      Problem problem,
      Guests guests,
      CrowdOptions options,
      @Nullable CalibrationOptions calibration) {}

  private final Parks parks;
  private final Jobs jobs;
  private final ServiceLimits limits;

  CrowdResource(Parks parks, Jobs jobs, ServiceLimits limits) {
    this.parks = parks;
    this.jobs = jobs;
    this.limits = limits;
  }

  @POST
  @Path("crowds")
  @Consumes(MediaType.APPLICATION_JSON)
  public Response start(RoutingContext context, byte @Nullable [] body) {
    Query.of(context);
    StoredRequest request = StoredRequest.of(parks, Bodies.json(body));
    JobOrder order = order(request);
    return JobResource.accepted(jobs.start(order, request.toJson()));
  }

  @Override
  public JobKind kind() {
    return JobKind.CROWDS;
  }

  /** A forecast starts over, and its seed gives the same result. */
  @Override
  public JobOrder resume(String request) {
    return order(StoredRequest.read(parks, request));
  }

  private JobOrder order(StoredRequest stored) {
    Request request = JsonValue.read(stored.body(), "", root -> read(root, stored));
    check(request);
    return new JobOrder(
        JobKind.CROWDS,
        request.problem().park().name(),
        Optional.empty(),
        JobOrder.bytesOf(request.problem()),
        monitor -> run(request, monitor));
  }

  private Request read(JsonValue root, StoredRequest stored) {
    CrowdOptions usual = CrowdOptions.defaults();
    // Every field is asked for before any can throw, or the others would count as unknown.
    JsonValue problem = root.versioned().get("problem");
    JsonValue guests = root.get("guests");
    long seed = root.get("seed").wholeLong(usual.seed());
    int cohorts = root.get("cohorts").whole(usual.cohorts());
    int rounds = root.get("rounds").whole(usual.rounds());
    WhatIf whatIf = GuestFiles.whatIf(root.get("whatIf"));
    CalibrationOptions calibration = root.get("calibrate").optional(CrowdResource::calibration);
    return new Request(
        stored.problem(problem),
        guests.isPresent() ? GuestFiles.guests(guests) : GuestFiles.example(),
        usual
            .withSeed(seed)
            .withCohorts(cohorts)
            .withRounds(rounds)
            .withWhatIf(whatIf)
            // A core is left for plans.
            .withThreads(Math.max(1, usual.threads() - 1)),
        calibration);
  }

  private static CalibrationOptions calibration(JsonValue asked) {
    CalibrationOptions options = CalibrationOptions.defaults();
    for (CalibrationOptions.Unknown known :
        asked
            .get("hold")
            .list(
                each ->
                    each.parsed(
                        CalibrationOptions.Unknown::named,
                        "attendance, satisfactions, repeats or away",
                        CalibrationOptions.Unknown.AWAY))) {
      options = options.withHeld(known);
    }
    LocalTime until = asked.get("until").optional(JsonValue::time);
    options = until == null ? options : options.withUntil(until);
    JsonValue gateCount = asked.get("gateCount");
    try {
      return gateCount.isPresent() ? options.withGateCount(gateCount.wholeLong(1)) : options;
    } catch (InvalidInputException e) {
      gateCount.error(e.errors().get(0).message());
      return options;
    }
  }

  private static void check(Request request) {
    try {
      Crowd.check(request.problem(), request.guests(), request.options().whatIf());
      if (request.calibration() != null) {
        Crowd.checkCalibration(request.problem(), request.guests(), request.calibration());
      }
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.errors().stream()
              .map(
                  error ->
                      new InputError(
                          error.place().replaceFirst("^groups", "guests.groups"), error.message()))
              .toList());
    }
  }

  private Optional<Result> run(Request request, Monitor monitor) {
    Stopwatch watch = new Stopwatch();
    CrowdOptions options =
        request
            .options()
            .withListener(progress -> monitor.progress(progress::share))
            .withCancellation(() -> monitor.isCancelled() || watch.isPast(limits.jobTime()));
    try {
      if (request.calibration() != null) {
        Calibration fit =
            Crowd.calibrate(
                request.problem(), request.guests(), request.calibration().withCrowd(options));
        return Optional.of(
            new Result(ForecastFiles.toJson(fit), Downloads.encode(ForecastFiles.files(fit))));
      }
      Forecast forecast = Crowd.forecast(request.problem(), request.guests(), options);
      Map<String, String> files = ForecastFiles.files(forecast);
      files.put(ForecastFiles.PROBLEM, ProblemFiles.toJson(request.problem()));
      files.put(ForecastFiles.GUESTS, GuestFiles.toJson(request.guests()));
      return Optional.of(new Result(ForecastFiles.toJson(forecast), Downloads.encode(files)));
    } catch (CancellationException e) {
      if (monitor.isCancelled()) {
        return Optional.empty();
      }
      throw new InvalidInputException(
          "",
          "the forecast passed this server's limit of %s; ask for fewer cohorts or rounds"
              .formatted(Searches.spell(limits.jobTime())));
    }
  }
}
