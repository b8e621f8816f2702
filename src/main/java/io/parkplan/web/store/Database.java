package io.parkplan.web.store;

import io.agroal.api.AgroalDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;

/** Transactions on a migrated database. */
public final class Database {
  /** Some statements. */
  interface Work<T> {
    T run(SqlSession session) throws SQLException;
  }

  private final AgroalDataSource source;
  private final boolean embedded;

  /** Shared by all work, and taken alone to close the database for a moment. */
  private final ReadWriteLock inUse = new ReentrantReadWriteLock();

  /** {@code embedded} says that it is H2, which no other instance can have open. */
  public Database(AgroalDataSource source, boolean embedded) {
    this.source = source;
    this.embedded = embedded;
  }

  public boolean isEmbedded() {
    return embedded;
  }

  /**
   * H2 can close itself and leave its connections looking sound. Without them, the next use opens
   * it again.
   */
  private StorageException failure(SQLException cause) {
    StorageException failure = new StorageException(cause);
    if (embedded && failure.isOutage()) {
      source.flush(AgroalDataSource.FlushMode.ALL);
    }
    return failure;
  }

  /**
   * Makes a round trip.
   *
   * @throws StorageException if there is no answer
   */
  public void ping() {
    run(session -> session.first("SELECT 1", row -> row.getInt(1)));
  }

  /**
   * Has H2 write its file anew, without the room that old pages take. It is opened again by the
   * next use.
   */
  void compact() {
    inUse.writeLock().lock();
    try (Connection connection = source.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("SHUTDOWN COMPACT");
    } catch (SQLException e) {
      // The connection itself is closed by then.
      if (!new StorageException(e).isOutage()) {
        throw new StorageException(e);
      }
    } finally {
      inUse.writeLock().unlock();
    }
    ping();
  }

  /** For reads, and for single writes that may be lost in a crash. */
  <T> T run(Work<T> work) {
    inUse.readLock().lock();
    try (Connection connection = source.getConnection()) {
      return work.run(new SqlSession(connection));
    } catch (SQLException e) {
      throw failure(e);
    } finally {
      inUse.readLock().unlock();
    }
  }

  /** One transaction, which is on the disk when this returns. */
  <T> T commit(Work<T> work) {
    inUse.readLock().lock();
    try (Connection connection = source.getConnection()) {
      SqlSession session = new SqlSession(connection);
      connection.setAutoCommit(false);
      T result;
      try {
        result = work.run(session);
        connection.commit();
      } catch (SQLException | RuntimeException e) {
        rollBack(connection, e);
        throw e;
      }
      connection.setAutoCommit(true);
      if (embedded) {
        // Left to itself, H2 writes a commit up to half a second later.
        session.update("CHECKPOINT SYNC");
      }
      return result;
    } catch (SQLException e) {
      throw failure(e);
    } finally {
      inUse.readLock().unlock();
    }
  }

  private static void rollBack(Connection connection, Exception cause) {
    try {
      connection.rollback();
    } catch (SQLException alsoFailed) {
      cause.addSuppressed(alsoFailed);
    }
  }
}
