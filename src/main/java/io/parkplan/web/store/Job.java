package io.parkplan.web.store;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A job's status, as the API shows it.
 *
 * @param progress from 0 to 1
 * @param error why it failed
 * @param result the result's address, once there is one
 * @param files the names of the result's files
 */
public record Job(
    String id,
    JobKind kind,
    String title,
    JobState state,
    double progress,
    Instant created,
    @Nullable Instant finished,
    @Nullable String error,
    @Nullable String result,
    List<String> files) {
  private static final int LONGEST_TITLE = 200;

  /** A new job. Its id cannot be guessed. */
  public static Job queued(JobKind kind, String title) {
    String id = UUID.randomUUID().toString().replace("-", "");
    return new Job(
        id,
        kind,
        storable(title, LONGEST_TITLE),
        JobState.QUEUED,
        0,
        now(),
        null,
        null,
        null,
        List.of());
  }

  /** This job, under way. */
  public Job running(double share) {
    return new Job(id, kind, title, JobState.RUNNING, share, created, null, null, null, List.of());
  }

  /** This job, ended just now with that result, if any. */
  public Job ended(JobState end, @Nullable Result outcome) {
    return new Job(
        id,
        kind,
        title,
        end,
        end == JobState.DONE ? 1 : progress,
        created,
        now(),
        null,
        outcome == null ? null : kind.address(id),
        outcome == null ? List.of() : outcome.fileNames());
  }

  /** This job, failed just now. */
  public Job failed(String why) {
    return new Job(
        id,
        kind,
        title,
        JobState.FAILED,
        progress,
        created,
        now(),
        why.replace('\0', ' '),
        null,
        List.of());
  }

  /** PostgreSQL's text cannot hold U+0000 or half a surrogate pair. */
  static String storable(String text, int longest) {
    return text.codePoints()
        .limit(longest)
        .map(
            c -> Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE ? ' ' : c)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  /** Both databases keep microseconds. */
  private static Instant now() {
    return Instant.now().truncatedTo(ChronoUnit.MICROS);
  }
}
