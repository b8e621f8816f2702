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
import java.util.UUID;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Jobs and their results. A final state is never overwritten. The instance that runs a job renews
 * its heartbeat, by the database's clock, so that any other can tell when that instance has gone.
 */
@Singleton
public final class JobStore {
  /** The error of a plan whose instance died, or of other work that keeps killing its instance. */
  public static final String CUT_OFF = "the service stopped before this job ended; start it again";

  /** The heartbeat of a job that its instance has let go. */
  private static final Instant LET_GO = Instant.EPOCH;

  private static final String SELECT =
      "SELECT id, kind, title, state, progress, created, finished, error, files FROM job ";

  private final Database database;

  /** Names this instance as the owner of its jobs. */
  private final String self = UUID.randomUUID().toString().replace("-", "");

  JobStore(Database database) {
    this.database = database;
  }

  /** Records a job that is yet to run, with the request to resume it from if it has one. */
  public void add(Job job, @Nullable String request) {
    database.commit(
        session ->
            insert(session, job) + (request == null ? 0 : addStep(session, job.id(), 0, request)));
  }

  /** Records parts of a job's work, counted from 1. One that is there already is left as it is. */
  public void addSteps(String id, int first, List<String> steps) {
    database.commit(
        session -> {
          int stored =
              session
                  .first(
                      "SELECT MAX(step) FROM job_step JOIN job ON id = job WHERE job = ? AND owner = ? AND finished IS NULL HAVING COUNT(*) > 0",
                      row -> row.getInt(1),
                      id,
                      self)
                  .orElse(Integer.MAX_VALUE);
          for (int i = 0; i < steps.size(); i++) {
            if (first + i > stored) {
              addStep(session, id, first + i, steps.get(i));
            }
          }
          return stored;
        });
  }

  private static int addStep(SqlSession session, String id, int step, String content)
      throws SQLException {
    return session.update(
        "INSERT INTO job_step (job, step, content) VALUES (?, ?, ?)", id, step, Gzip.pack(content));
  }

  /**
   * A job's request, and then the parts of its work that are done. Empty for one that cannot be
   * resumed.
   */
  public List<String> steps(String id) {
    return database.run(
        session ->
            session.list(
                "SELECT content FROM job_step WHERE job = ? ORDER BY step",
                row -> new String(Gzip.unpack(row.getBytes(1)), StandardCharsets.UTF_8),
                id));
  }

  /** Records a job that has already ended, with its result. */
  public void addEnded(Job job, Result result) {
    database.commit(
        session -> {
          // A commit whose answer was lost is tried again.
          if (session.first("SELECT 1 FROM job WHERE id = ?", row -> true, job.id()).isEmpty()) {
            insert(session, job);
          }
          return end(session, job, result);
        });
  }

  /** Ends a job, unless it has been deleted or given up for lost. */
  public void finish(Job job, @Nullable Result result) {
    database.commit(session -> end(session, job, result));
  }

  private int insert(SqlSession session, Job job) throws SQLException {
    return session.update(
        "INSERT INTO job (id, kind, title, state, created, owner) VALUES (?, ?, ?, ?, ?, ?)",
        job.id(),
        job.kind().label(),
        job.title(),
        JobState.QUEUED.label(),
        job.created(),
        self);
  }

  private boolean end(SqlSession session, Job job, @Nullable Result result) throws SQLException {
    int changed =
        session.update(
            """
            UPDATE job SET state = ?, progress = ?, finished = ?, error = ?, files = ?, preview = NULL
            WHERE id = ? AND finished IS NULL AND owner = ?
            """,
            job.state().label(),
            job.progress(),
            job.finished(),
            job.error(),
            result == null ? null : String.join("/", job.files()),
            job.id(),
            self);
    if (changed > 0) {
      session.update("DELETE FROM job_step WHERE job = ?", job.id());
    }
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
              WHERE id = ? AND finished IS NULL AND owner = ?
              """,
              job.state().label(),
              job.progress(),
              packed,
              job.id(),
              self);
          return session
              .first(
                  "SELECT 1 FROM job WHERE id = ? AND finished IS NULL AND owner = ? AND NOT cancel",
                  row -> true,
                  job.id(),
                  self)
              .isPresent();
        });
  }

  /** Asks whichever instance runs a job to stop it. */
  public void requestCancel(String id) {
    database.commit(
        session ->
            session.update("UPDATE job SET cancel = TRUE WHERE id = ? AND finished IS NULL", id));
  }

  /** A job that this instance has taken over. */
  public record Orphan(Job job, int crashes, boolean cancelled) {}

  /**
   * Takes over one unfinished job that has been let go, or whose owner has been silent for so long.
   */
  public Optional<Orphan> adopt(Duration silence) {
    String orphaned =
        "finished IS NULL AND (heartbeat = ? OR (heartbeat <= ? AND (owner IS NULL OR owner <> ?)))";
    return database.run(
        session -> {
          Instant since =
              session
                  .first("SELECT CURRENT_TIMESTAMP", row -> instant(row, 1))
                  .orElseThrow()
                  .minus(silence);
          Optional<String> id =
              session.first(
                  "SELECT id FROM job WHERE " + orphaned + " ORDER BY created LIMIT 1",
                  row -> row.getString(1),
                  LET_GO,
                  since,
                  self);
          // Of two replicas that try at once, one changes the row.
          if (id.isEmpty()
              || session.update(
                      "UPDATE job SET owner = ?, state = ?, crashes = crashes + CASE WHEN heartbeat = ? THEN 0 ELSE 1 END, heartbeat = CURRENT_TIMESTAMP WHERE id = ? AND "
                          + orphaned,
                      self,
                      JobState.QUEUED.label(),
                      LET_GO,
                      id.get(),
                      LET_GO,
                      since,
                      self)
                  == 0) {
            return Optional.empty();
          }
          return session.first(
              SELECT.replace(" FROM", ", crashes, cancel FROM") + "WHERE id = ?",
              row -> new Orphan(job(row), row.getInt(10), row.getBoolean(11)),
              id.get());
        });
  }

  /** Leaves an unfinished job for any instance to take over at once. */
  public void letGo(String id) {
    database.commit(
        session ->
            session.update(
                "UPDATE job SET owner = NULL, state = ?, heartbeat = ? WHERE id = ? AND owner = ? AND finished IS NULL",
                JobState.QUEUED.label(),
                LET_GO,
                id,
                self));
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
    return content(size -> {}, "SELECT preview FROM job WHERE id = ? AND preview IS NOT NULL", id)
        .map(bytes -> new String(bytes, StandardCharsets.UTF_8));
  }

  /** A job's result, as JSON. {@code size} hears of its size before it is unpacked. */
  public Optional<byte[]> result(String id, LongConsumer size) {
    return content(size, "SELECT content FROM result WHERE job = ?", id);
  }

  /** A file that is stored with a job's result. */
  public Optional<byte[]> file(String id, String name, LongConsumer size) {
    return content(size, "SELECT content FROM result_file WHERE job = ? AND name = ?", id, name);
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

  private Optional<byte[]> content(LongConsumer size, String sql, Object... keys) {
    return database
        .run(session -> session.first(sql, row -> row.getBytes(1), keys))
        .map(packed -> Gzip.unpack(packed, size));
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
