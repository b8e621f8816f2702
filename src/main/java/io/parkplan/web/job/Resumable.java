package io.parkplan.web.job;

import io.parkplan.web.store.JobKind;

/** A kind of job that any instance can go on with, from its stored request. */
public interface Resumable {
  JobKind kind();

  /** The order for a request that {@link Jobs#start(JobOrder, String)} was given. */
  JobOrder resume(String request);
}
