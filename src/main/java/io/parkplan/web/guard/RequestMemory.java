package io.parkplan.web.guard;

import io.quarkus.arc.Arc;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;

/**
 * Lets the current request claim memory for what its body does not show: a stored park, a workbook,
 * a table of walks.
 */
@Singleton
public final class RequestMemory {
  /** A body takes many times its size once it is parsed. */
  static final int HEAP_PER_BODY_BYTE = 32;

  static final String TICKET = Admission.Ticket.class.getName();

  private final CurrentVertxRequest request;

  RequestMemory(CurrentVertxRequest request) {
    this.request = request;
  }

  /**
   * For a document of that size that is about to be parsed. Throws a {@link Refusal} if there is no
   * room just now.
   */
  public void claimForText(long bytes) {
    RoutingContext context =
        Arc.container().requestContext().isActive() ? request.getCurrent() : null;
    Admission.Ticket ticket = context == null ? null : context.get(TICKET);
    if (ticket != null) {
      ticket.claim(bytes);
    }
  }

  /** The same, for so much of the heap. */
  public void claimHeap(long bytes) {
    claimForText(bytes / HEAP_PER_BODY_BYTE);
  }
}
