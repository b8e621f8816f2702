package io.parkplan.web.guard;

import io.quarkus.runtime.LaunchMode;
import java.util.List;
import java.util.Map;

/** A request that is not served, with the status and the words to answer it with. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final long retrySeconds;

  /** For a request that would be refused again. */
  public Refusal(int status, String detail) {
    this(status, detail, 0);
  }

  /** For a request that may succeed after so many seconds. */
  public Refusal(int status, String detail, long retrySeconds) {
    super(detail, null, false, false);
    this.status = status;
    this.retrySeconds = retrySeconds;
  }

  /** For a fault of ours. Only dev mode shows its cause, which is mostly the last edit. */
  public static Refusal fault(Throwable failure) {
    if (failure instanceof OutOfMemoryError) {
      return new Refusal(503, "the service is short of memory; try again shortly", 5);
    }
    Throwable root = failure;
    while (root.getCause() != null) {
      root = root.getCause();
    }
    return new Refusal(
        500,
        LaunchMode.current() == LaunchMode.DEVELOPMENT
            ? root.toString()
            : "a fault in Parkplan; the service's log has the details");
  }

  /** The body of the answer. */
  public ErrorBody body() {
    return ErrorBody.of(status, String.valueOf(getMessage()), List.of());
  }

  /** The headers that go with the status. */
  public Map<String, String> headers() {
    if (retrySeconds > 0) {
      return Map.of("Retry-After", Long.toString(retrySeconds));
    }
    return status == 401 ? Map.of("WWW-Authenticate", "Bearer") : Map.of();
  }
}
