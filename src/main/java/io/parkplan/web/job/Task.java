package io.parkplan.web.job;

import io.parkplan.web.store.Result;
import java.util.Optional;

/** The work of a job. Its input has been checked. */
public interface Task {
  /**
   * Does the work. Once the monitor is cancelled it soon returns what it has, which may be nothing.
   */
  Optional<Result> run(Monitor monitor);
}
