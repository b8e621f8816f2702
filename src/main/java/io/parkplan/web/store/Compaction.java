package io.parkplan.web.store;

import jakarta.inject.Singleton;
import java.io.File;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Keeps H2's file near the size of what it holds. By itself H2 reuses free room, but does not give
 * it back.
 */
@Singleton
public final class Compaction {
  private static final long SMALL_BYTES = 8 << 20;
  private static final double MOST_OVERHEAD = 2.5;
  private static final int BYTES_A_JOB = 500;

  private final Database database;
  private final File file;
  private long jobsSeen;
  private long lengthSeen;

  Compaction(Database database, @ConfigProperty(name = "parkplan.data") String folder) {
    this.database = database;
    file = new File(folder, "parkplan.mv.db");
  }

  /**
   * Adding up the contents reads the whole file, so it is done only after much has come or gone.
   */
  public synchronized void runIfDue() {
    if (!database.isEmbedded() || file.length() < SMALL_BYTES) {
      return;
    }
    long jobs = number("SELECT (SELECT COUNT(*) FROM job) + (SELECT COUNT(*) FROM park)");
    if (file.length() > 1.2 * lengthSeen || jobs < 0.8 * jobsSeen) {
      long held =
          BYTES_A_JOB * jobs
              + Stream.of("park", "result", "result_file", "job_step")
                  .mapToLong(table -> number("SELECT SUM(OCTET_LENGTH(content)) FROM " + table))
                  .sum();
      if (file.length() > MOST_OVERHEAD * held) {
        database.compact();
      }
      lengthSeen = file.length();
      jobsSeen = jobs;
    }
    jobsSeen = Math.max(jobsSeen, jobs);
  }

  private long number(String sql) {
    return database.run(session -> session.first(sql, row -> row.getLong(1))).orElse(0L);
  }
}
