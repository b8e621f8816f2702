package io.parkplan.web.guard;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The first handler of every request. It refuses before a body is read or a thread is taken. */
@Singleton
final class Gate {
  private static final int BEFORE_ALL_OTHERS = 10_000;
  private static final String PAGE_POLICY =
      "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:;"
          + " base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

  private final Access access;
  private final Admission admission;

  Gate(
      Access access,
      ServiceLimits limits,
      @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largestBody) {
    this.access = access;

    admission =
        new Admission(
            limits.requests(),
            largestBody.asLongValue(),
            Runtime.getRuntime().maxMemory() / RequestMemory.HEAP_PER_BODY_BYTE / 2);
  }

  void install(@Observes Filters filters) {
    filters.register(this::handle, BEFORE_ALL_OTHERS);
  }

  private void handle(RoutingContext context) {
    context
        .response()
        .putHeader("X-Content-Type-Options", "nosniff")
        .putHeader("Cache-Control", "no-cache")
        .putHeader("Referrer-Policy", "same-origin");
    try {
      String path = path(context);
      access.check(context.request(), path);
      if (!path.startsWith("/q/")) {
        context.response().putHeader("Content-Security-Policy", PAGE_POLICY);
      }
      if (path.startsWith("/api")) {
        context.response().putHeader("Cache-Control", "no-store");
        String stated = context.request().getHeader("Content-Length");
        Admission.Ticket ticket =
            admission.enter(
                stated == null
                    ? 0
                    : stated.matches("\\d{1,18}") ? Long.parseLong(stated) : Long.MAX_VALUE);
        context.put(RequestMemory.TICKET, ticket).addEndHandler(ended -> ticket.leave());
        if (stated == null && context.request().headers().contains("Transfer-Encoding")) {
          gather(context, ticket);
          return;
        }
      }
    } catch (Refusal refusal) {
      refuse(context, refusal);
      return;
    }
    context.next();
  }

  private static String path(RoutingContext context) {
    try {
      context.request().params();
      return context.normalizedPath();
    } catch (IllegalArgumentException e) {
      throw new Refusal(400, "the address has a broken %-escape; write a percent sign as %25");
    }
  }

  /**
   * A chunked body shows its size only as it comes, so it is read here and counted chunk by chunk.
   */
  @SuppressWarnings(
      "deprecation") // It is the one way to hand a body that has been read on to the routes.
  private static void gather(RoutingContext context, Admission.Ticket ticket) {
    HttpServerRequest request = context.request();
    Buffer body = Buffer.buffer();
    request
        .handler(
            chunk -> {
              try {
                ticket.receive(chunk.length(), (long) body.length() + chunk.length());
                body.appendBuffer(chunk);
              } catch (Refusal refusal) {
                request.handler(dropped -> {}).endHandler(ended -> {});
                refuse(context, refusal);
              }
            })
        .endHandler(
            ended -> {
              context.setBody(body);
              context.next();
            });
    if ("100-continue".equalsIgnoreCase(request.getHeader("Expect"))) {
      request.headers().remove("Expect");
      context.response().writeContinue();
    }
    request.resume();
  }

  private static void refuse(RoutingContext context, Refusal refusal) {
    ErrorBody body = refusal.body();
    HttpServerResponse response = context.response().setStatusCode(body.status());
    refusal.headers().forEach(response::putHeader);
    // The body is read and dropped, or a client that is still sending would not see the answer.
    context.request().resume();
    response.putHeader("Content-Type", ErrorBody.MEDIA_TYPE).end(Json.encode(body));
  }
}
