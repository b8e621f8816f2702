package io.parkplan.web.guard;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.OptionalInt;

/** How much a caller may ask for. */
@ConfigMapping(prefix = "parkplan.limits")
public interface ServiceLimits {
  /** The longest search for one plan, or one run of a comparison. */
  @WithDefault("2m")
  Duration time();

  /** The largest effort for one plan or run. */
  @WithDefault("1000000000")
  long effort();

  /** The most runs in a comparison. */
  @WithDefault("2000")
  int runs();

  /** The longest that a comparison or a crowd forecast may take. */
  @WithDefault("1h")
  Duration jobTime();

  /** Searches at once in each of the two lanes for plans. The default is one for each core. */
  OptionalInt workers();

  /** The most jobs that wait in each lane for plans. */
  @WithDefault("64")
  int queue();

  /** The most comparisons and crowd forecasts that wait. */
  @WithDefault("8")
  int batchQueue();

  /** The longest expected wait in line with which a synchronous plan is still accepted. */
  @WithDefault("30s")
  Duration backlog();

  /** The most requests in progress, event streams included. */
  @WithDefault("512")
  int requests();
}
