package io.parkplan.web.store;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How far a job has come. The last three are final. */
public enum JobState {
  QUEUED,
  RUNNING,
  DONE,
  CANCELLED,
  FAILED;

  /** The name in JSON and in the database. */
  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the job has ended. */
  public boolean isFinal() {
    return this != QUEUED && this != RUNNING;
  }
}
