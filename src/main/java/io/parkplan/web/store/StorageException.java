package io.parkplan.web.store;

import java.sql.SQLException;
import java.util.Objects;

/** The database could not be reached, or refused a statement. */
public final class StorageException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final boolean outage;

  StorageException(SQLException cause) {
    super(cause.getMessage(), cause);
    String state = Objects.requireNonNullElse(cause.getSQLState(), "08");
    outage = state.matches("08.*|57P.*|53300|90(020|028|031|067|098|108|121)|HY000");
  }

  /** Whether the database is away or closed, so that the same statement may work later. */
  public boolean isOutage() {
    return outage;
  }
}
