package io.parkplan.web.guard;

import io.quarkus.runtime.configuration.MemorySize;
import io.quarkus.vertx.http.runtime.filters.Filters;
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

  /** A body takes many times its size once it is parsed. */
  private static final int HEAP_PER_BODY_BYTE = 32;

  /** What a body counts as if it does not state its length. Quarkus ends it at the size limit. */
  private static final long UNSTATED_LENGTH = 1 << 20;

  private final Access access;
  private final Admission admission;
  private final long unstatedLength;

  Gate(
      Access access,
      ServiceLimits limits,
      @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largestBody) {
    this.access = access;
    unstatedLength = Math.min(UNSTATED_LENGTH, largestBody.asLongValue());
    admission =
        new Admission(
            limits.requests(),
            largestBody.asLongValue(),
            Runtime.getRuntime().maxMemory() / HEAP_PER_BODY_BYTE);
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
        Runnable leave = admission.enter(bodyBytes(context.request()));
        context.addEndHandler(ended -> leave.run());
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

  private long bodyBytes(HttpServerRequest request) {
    String stated = request.getHeader("Content-Length");
    if (stated == null) {
      return request.headers().contains("Transfer-Encoding") ? unstatedLength : 0;
    }
    return stated.matches("\\d{1,18}") ? Long.parseLong(stated) : Long.MAX_VALUE;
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
