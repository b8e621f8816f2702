package io.parkplan.web.store;

import java.sql.SQLException;

/** The database could not be reached, or refused a statement. */
public final class StorageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  StorageException(SQLException cause) {
    super(cause.getMessage(), cause);
  }
}
