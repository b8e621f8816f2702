package io.parkplan.web.guard;

/** Bounds the requests in progress, by their number and by the memory that they take. */
final class Admission {
  private static final int SMALL_SHARE = 8;

  /** A request of up to this share of the allowance is small. */
  private static final int SMALL_REQUEST = 256;

  private final int mostRequests;
  private final long largestBody;
  private final long mostBytes;
  private int requests;
  private long bytes;

  /** {@code mostBytes} counts input, which takes many times its size once it is read. */
  Admission(int mostRequests, long largestBody, long mostBytes) {
    this.mostRequests = mostRequests;
    this.largestBody = largestBody;
    this.mostBytes = mostBytes;
  }

  /** One request's share. Leave it when the request ends. */
  final class Ticket {
    private long held;
    private boolean left;

    /** Counts the body as far as it has come. */
    void receive(long more, long bodyBytes) {
      if (bodyBytes > largestBody) {
        throw new Refusal(
            413,
            "the body is over the limit of "
                + largestBody
                + " bytes; use the command line, or raise PARKPLAN_BODY_SIZE");
      }
      claim(more);
    }

    /**
     * A request that is large by itself gets in if no other large one is there. Small ones always
     * fit beside it.
     */
    void claim(long more) {
      synchronized (Admission.this) {
        long others = bytes - held;
        boolean fits =
            bytes + more <= mostBytes
                || others <= mostBytes / SMALL_SHARE
                || held + more <= mostBytes / SMALL_REQUEST;
        if (!fits) {
          throw busy();
        }
        held += left ? 0 : more;
        bytes += left ? 0 : more;
      }
    }

    void leave() {
      synchronized (Admission.this) {
        requests -= left ? 0 : 1;
        bytes -= held;
        held = 0;
        left = true;
      }
    }
  }

  /** Lets a request in, or throws a {@link Refusal}. */
  synchronized Ticket enter(long bodyBytes) {
    Ticket ticket = new Ticket();
    ticket.receive(bodyBytes, bodyBytes);
    if (++requests > mostRequests) {
      ticket.leave();
      throw busy();
    }
    return ticket;
  }

  private static Refusal busy() {
    return new Refusal(503, "too many requests are in progress; try again shortly", 1);
  }
}
