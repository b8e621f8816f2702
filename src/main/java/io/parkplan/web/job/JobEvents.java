package io.parkplan.web.job;

import io.parkplan.web.store.Job;
import io.parkplan.web.store.JobState;
import io.parkplan.web.store.StorageException;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * One listener's view of a job. It looks at the job several times a second and passes on what has
 * changed, so a slow listener misses steps instead of piling them up, and holds no thread.
 */
public final class JobEvents {
  private static final Duration PAUSE = Duration.ofMillis(100);

  /** A quiet stream repeats the status after so many looks, so that proxies keep it open. */
  private static final int MOST_QUIET_LOOKS = 150;

  /** Something that the listener has not seen. */
  public sealed interface Event {}

  /** The job's status. */
  public record Status(Job job) implements Event {}

  /** The result so far. */
  public record Preview(String json) implements Event {}

  private final Jobs jobs;
  private Job job;
  private String preview = "";
  private int quietLooks;

  private JobEvents(Jobs jobs, Job job) {
    this.jobs = jobs;
    this.job = job;
  }

  /** The events of a job, from that status to a final one. */
  public static Multi<Event> follow(Jobs jobs, Job job) {
    Multi<Event> first = Multi.createFrom().item(new Status(job));
    if (job.state().isFinal()) {
      return first;
    }
    JobEvents events = new JobEvents(jobs, job);
    Multi<Event> rest =
        Uni.createFrom()
            .voidItem()
            .onItem()
            .delayIt()
            .by(PAUSE)
            .emitOn(Infrastructure.getDefaultWorkerPool())
            .map(tick -> events.look())
            .repeat()
            .whilst(seen -> !events.job.state().isFinal() && !jobs.hasStopped())
            .onItem()
            .transformToIterable(seen -> seen);
    return Multi.createBy().concatenating().streams(List.of(first, rest));
  }

  /** While the database is away, there is no news of another replica's job. */
  private List<Event> look() {
    try {
      return news();
    } catch (StorageException e) {
      return List.of();
    }
  }

  private List<Event> news() {
    List<Event> news = new ArrayList<>();
    Job now = jobs.find(job.id()).orElseGet(() -> job.failed("the job was deleted"));
    String latest =
        now.state() == JobState.RUNNING ? jobs.preview(job.id()).orElse(preview) : preview;
    if (!latest.equals(preview)) {
      preview = latest;
      news.add(new Preview(latest));
    }
    if (!now.equals(job) || ++quietLooks >= MOST_QUIET_LOOKS) {
      job = now;
      quietLooks = 0;
      news.add(new Status(now));
    }
    return news;
  }
}
