package io.parkplan.web.guard;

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
