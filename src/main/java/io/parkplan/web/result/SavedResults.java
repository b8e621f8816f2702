package io.parkplan.web.result;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.PlanFiles;
import io.parkplan.io.ProblemFiles;
import io.parkplan.io.export.PlanCalendar;
import io.parkplan.io.export.PlanCsv;
import io.parkplan.io.json.Json;
import io.parkplan.model.Park;
import io.parkplan.model.Plan;
import io.parkplan.model.Problem;
import io.parkplan.web.guard.Refusal;
import io.parkplan.web.guard.RequestMemory;
import io.parkplan.web.job.Jobs;
import io.parkplan.web.store.Job;
import io.parkplan.web.store.JobKind;
import io.parkplan.web.store.JobStore;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Reads stored results, and says why where there is none. A plan's exports are made on demand. */
@Singleton
public final class SavedResults {
  public static final String PROBLEM = "problem.json";
  public static final String REQUEST = "request.json";
  private static final String CSV = "plan.csv";
  private static final String CALENDAR = "plan.ics";
  public static final List<String> PLAN_FILES = List.of(PROBLEM, CSV, CALENDAR, REQUEST);

  private final Jobs jobs;
  private final JobStore store;
  private final RequestMemory memory;

  SavedResults(Jobs jobs, JobStore store, RequestMemory memory) {
    this.memory = memory;
    this.jobs = jobs;
    this.store = store;
  }

  Job job(JobKind kind, String id) {
    Job job = jobs.status(id);
    if (job.kind() != kind) {
      throw new Refusal(404, "that id is of another kind; see " + job.kind().address(id));
    }
    return job;
  }

  byte[] result(JobKind kind, String id) {
    return store
        .result(ended(kind, id).id(), memory::claimForText)
        .orElseThrow(SavedResults::deleted);
  }

  /** {@code date} is the day for a calendar; the default is the party's, or else today. */
  byte[] file(JobKind kind, String id, String name, Optional<LocalDate> date) {
    List<String> names = ended(kind, id).files();
    if (!names.contains(name)) {
      throw new Refusal(404, "there is no such file; choose from " + String.join(", ", names));
    }
    if (kind != JobKind.PLANS || name.equals(PROBLEM) || name.equals(REQUEST)) {
      return store.file(id, name, memory::claimForText).orElseThrow(SavedResults::deleted);
    }
    String text = name.equals(CSV) ? PlanCsv.write(plan(id)) : calendar(id, date);
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** One of a crowd forecast's files. */
  public byte[] crowdFile(String id, String name) {
    return file(JobKind.CROWDS, id, name, Optional.empty());
  }

  /** What a crowd forecast was made for; empty for one that release 1.0 stored. */
  public Optional<Problem> crowdProblem(String id) {
    return store
        .file(ended(JobKind.CROWDS, id).id(), PROBLEM, memory::claimForText)
        .map(bytes -> ProblemFiles.read(bytes, ""));
  }

  public Plan plan(String id) {
    return PlanFiles.read(result(JobKind.PLANS, id), "");
  }

  /** What a plan was made for, with its closures and crowd level applied. */
  public Problem problem(String id) {
    return ProblemFiles.read(file(JobKind.PLANS, id, PROBLEM, Optional.empty()), "");
  }

  /** How a plan was asked for; empty for one that release 1.0 stored. */
  public Optional<JsonNode> request(String id) {
    return store.file(id, REQUEST, memory::claimForText).map(bytes -> Json.parse(bytes, ""));
  }

  private String calendar(String id, Optional<LocalDate> date) {
    Plan plan = plan(id);
    Park park = problem(id).park();
    ZoneId zone = Objects.requireNonNullElse(park.timeZone(), ZoneId.systemDefault());
    LocalDate day =
        date.or(() -> Optional.ofNullable(plan.party().date()))
            .orElseGet(() -> LocalDate.now(zone));
    return PlanCalendar.write(plan, park, day, jobs.status(id).created());
  }

  private Job ended(JobKind kind, String id) {
    Job job = job(kind, id);
    if (!job.state().isFinal()) {
      throw new Refusal(409, "the job has not ended; follow it at /api/jobs/" + id, 1);
    }
    if (job.result() == null) {
      throw new Refusal(
          404,
          "there is no result: " + Objects.requireNonNullElse(job.error(), "it was cancelled"));
    }
    return job;
  }

  private static Refusal deleted() {
    return new Refusal(404, "the result has just been deleted");
  }
}
