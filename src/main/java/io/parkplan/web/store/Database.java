package io.parkplan.web.store;

import java.sql.Connection;
import java.sql.SQLException;
import javax.sql.DataSource;

/** Transactions on a migrated database. */
public final class Database {
  /** Some statements. */
  interface Work<T> {
    T run(SqlSession session) throws SQLException;
  }

  private final DataSource source;
  private final boolean embedded;

  /** {@code embedded} says that it is H2, which no other instance can have open. */
  public Database(DataSource source, boolean embedded) {
    this.source = source;
    this.embedded = embedded;
  }

  public boolean isEmbedded() {
    return embedded;
  }

  /**
   * Makes a round trip.
   *
   * @throws StorageException if there is no answer
   */
  public void ping() {
    run(session -> session.first("SELECT 1", row -> row.getInt(1)));
  }

  /** For reads, and for single writes that may be lost in a crash. */
  <T> T run(Work<T> work) {
    try (Connection connection = source.getConnection()) {
      return work.run(new SqlSession(connection));
    } catch (SQLException e) {
      throw new StorageException(e);
    }
  }

  /** One transaction, which is on the disk when this returns. */
  <T> T commit(Work<T> work) {
    try (Connection connection = source.getConnection()) {
      SqlSession session = new SqlSession(connection);
      connection.setAutoCommit(false);
      T result;
      try {
        result = work.run(session);
        connection.commit();
      } catch (SQLException | RuntimeException e) {
        connection.rollback();
        throw e;
      }
      connection.setAutoCommit(true);
      if (embedded) {
        // Left to itself, H2 writes a commit up to half a second later.
        session.update("CHECKPOINT SYNC");
      }
      return result;
    } catch (SQLException e) {
      throw new StorageException(e);
    }
  }
}
