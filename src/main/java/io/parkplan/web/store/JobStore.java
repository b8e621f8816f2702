package io.parkplan.web.store;

import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Jobs and their results. A final state is never overwritten. The instance that runs a job renews
 * its heartbeat, by the database's clock, so that any other can tell when that instance has gone.
 */
@Singleton
public final class JobStore {
  /** The error of a job whose instance stopped. */
  public static final String CUT_OFF = "the service stopped before this job ended; start it again";

  private static final String SELECT =
      "SELECT id, kind, title, state, progress, created, finished, error, files FROM job ";

  private final Database database;

  JobStore(Database database) {
    this.database = database;
  }

  /** Records a job that is yet to run. */
  public void add(Job job) {
    database.commit(session -> insert(session, job));
  }

  /** Records a job that has already ended, with its result. */
  public void add(Job job, Result result) {
    database.commit(
        session -> {
          insert(session, job);
          return end(session, job, result);
        });
  }

  /** Ends a job, unless it has been deleted or given up for lost. */
  public void finish(Job job, @Nullable Result result) {
    database.commit(session -> end(session, job, result));
  }

  private static int insert(SqlSession session, Job job) throws SQLException {
    return session.update(
        "INSERT INTO job (id, kind, title, state, created) VALUES (?, ?, ?, ?, ?)",
        job.id(),
        job.kind().label(),
        job.title(),
        JobState.QUEUED.label(),
        job.created());
  }

  private static boolean end(SqlSession session, Job job, @Nullable Result result)
      throws SQLException {
    int changed =
        session.update(
            """
            UPDATE job SET state = ?, progress = ?, finished = ?, error = ?, files = ?, preview = NULL
            WHERE id = ? AND finished IS NULL
            """,
            job.state().label(),
            job.progress(),
            job.finished(),
            job.error(),
            result == null ? null : String.join("/", job.files()),
            job.id());
    if (changed > 0 && result != null) {
      session.update(
          "INSERT INTO result (job, content) VALUES (?, ?)", job.id(), Gzip.pack(result.json()));
      for (Map.Entry<String, byte[]> file : result.files().entrySet()) {
        session.update(
            "INSERT INTO result_file (job, name, content) VALUES (?, ?, ?)",
            job.id(),
            file.getKey(),
            Gzip.pack(file.getValue()));
      }
    }
    return changed > 0;
  }

  /**
   * Renews a job's heartbeat and records its progress, with a new preview if there is one.
   *
   * @return whether it is still wanted: not cancelled, deleted or given up for lost
   */
  public boolean beat(Job job, @Nullable String preview) {
    byte[] packed = preview == null ? null : Gzip.pack(preview);
    return database.run(
        session -> {
          session.update(
              """
              UPDATE job SET state = ?, progress = ?, preview = COALESCE(?, preview),
                heartbeat = CURRENT_TIMESTAMP
              WHERE id = ? AND finished IS NULL
              """,
              job.state().label(),
              job.progress(),
              packed,
              job.id());
          return session
              .first(
                  "SELECT 1 FROM job WHERE id = ? AND finished IS NULL AND NOT cancel",
                  row -> true,
                  job.id())
              .isPresent();
        });
  }

  /** Asks whichever instance runs a job to stop it. */
  public void requestCancel(String id) {
    database.commit(
        session ->
            session.update("UPDATE job SET cancel = TRUE WHERE id = ? AND finished IS NULL", id));
  }

  /** Fails the unfinished jobs that have had no heartbeat for so long, and counts them. */
  public int failSilent(Duration silence) {
    return database.run(
        session -> {
          Instant now =
              session.first("SELECT CURRENT_TIMESTAMP", row -> instant(row, 1)).orElseThrow();
          return session.update(
              """
              UPDATE job SET state = ?, error = ?, finished = ?, preview = NULL
              WHERE finished IS NULL AND heartbeat <= ?
              """,
              JobState.FAILED.label(),
              CUT_OFF,
              now,
              now.minus(silence));
        });
  }

  /** The job with that id. */
  public Optional<Job> find(String id) {
    return database.run(session -> session.first(SELECT + "WHERE id = ?", JobStore::job, id));
  }

  /** The newest jobs of a kind that were created before that instant. */
  public List<Job> list(JobKind kind, Instant before, int limit) {
    return database.run(
        session ->
            session.list(
                SELECT + "WHERE kind = ? AND created < ? ORDER BY kind, created DESC LIMIT ?",
                JobStore::job,
                kind.label(),
                before,
                limit));
  }

  /** A running job's result so far, as of its last heartbeat. */
  public Optional<String> preview(String id) {
    return content("SELECT preview FROM job WHERE id = ? AND preview IS NOT NULL", id)
        .map(bytes -> new String(bytes, StandardCharsets.UTF_8));
  }

  /** A job's result, as JSON. */
  public Optional<byte[]> result(String id) {
    return content("SELECT content FROM result WHERE job = ?", id);
  }

  /** A file that is stored with a job's result. */
  public Optional<byte[]> file(String id, String name) {
    return content("SELECT content FROM result_file WHERE job = ? AND name = ?", id, name);
  }

  /** Deletes a job with its result. If it is running, its next heartbeat stops it. */
  public void delete(String id) {
    database.commit(session -> session.update("DELETE FROM job WHERE id = ?", id));
  }

  /** Deletes the ended jobs of a kind that were created before that instant, and counts them. */
  public int deleteBefore(JobKind kind, Instant before) {
    return database.commit(
        session ->
            session.update(
                "DELETE FROM job WHERE kind = ? AND created < ? AND finished IS NOT NULL",
                kind.label(),
                before));
  }

  private Optional<byte[]> content(String sql, Object... keys) {
    return database
        .run(session -> session.first(sql, row -> row.getBytes(1), keys))
        .map(Gzip::unpack);
  }

  private static Job job(ResultSet row) throws SQLException {
    String id = row.getString(1);
    JobKind kind = JobKind.fromString(row.getString(2));
    String files = row.getString(9);
    return new Job(
        id,
        kind,
        row.getString(3),
        JobState.valueOf(row.getString(4).toUpperCase(Locale.ROOT)),
        row.getDouble(5),
        instant(row, 6),
        row.getObject(7) == null ? null : instant(row, 7),
        row.getString(8),
        files == null ? null : kind.address(id),
        files == null || files.isEmpty() ? List.of() : List.of(files.split("/", -1)));
  }

  private static Instant instant(ResultSet row, int column) throws SQLException {
    return row.getObject(column, OffsetDateTime.class).toInstant();
  }
}
