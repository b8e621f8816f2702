package io.parkplan.web.store;

import io.smallrye.config.ConfigMapping;
import java.time.Duration;
import java.util.Optional;

/** Where results are kept, and for how long. */
@ConfigMapping(prefix = "parkplan.database")
public interface StorageSettings {
  /** PostgreSQL's JDBC address. Without it, an H2 file in the data folder is used. */
  Optional<String> url();

  /** The user in PostgreSQL. */
  Optional<String> user();

  /** That user's password. */
  Optional<String> password();

  /** The age at which results are deleted. Without it they stay. */
  Optional<Duration> keep();
}
