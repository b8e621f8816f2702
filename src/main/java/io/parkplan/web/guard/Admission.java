package io.parkplan.web.guard;

/** Bounds the requests in progress, by their number and by the size of their bodies. */
final class Admission {
  private final int mostRequests;
  private final long largestBody;
  private final long mostBytes;
  private int requests;
  private long bytes;

  Admission(int mostRequests, long largestBody, long mostBytes) {
    this.mostRequests = mostRequests;
    this.largestBody = largestBody;
    this.mostBytes = Math.max(mostBytes, largestBody);
  }

  /** Lets a request in, or throws a {@link Refusal}. Run what it returns when the request ends. */
  synchronized Runnable enter(long bodyBytes) {
    if (bodyBytes > largestBody) {
      throw tooLarge();
    }
    if (requests >= mostRequests || bytes + bodyBytes > mostBytes) {
      throw new Refusal(503, "too many requests are in progress; try again shortly", 1);
    }
    requests++;
    bytes += bodyBytes;
    return () -> leave(bodyBytes);
  }

  private Refusal tooLarge() {
    return new Refusal(
        413,
        "the body is over the limit of "
            + largestBody
            + " bytes; use the command line, or raise PARKPLAN_BODY_SIZE");
  }

  private synchronized void leave(long bodyBytes) {
    requests--;
    bytes -= bodyBytes;
  }
}
