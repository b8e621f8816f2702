package io.parkplan.web.http;

import io.parkplan.model.InvalidInputException;
import io.parkplan.web.guard.ErrorBody;
import io.parkplan.web.guard.Refusal;
import io.parkplan.web.store.StorageException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;
import org.jboss.resteasy.reactive.server.UnwrapException;

/** Answers every failure as {@code application/problem+json}. */
@UnwrapException(CompletionException.class)
final class Errors {
  private static final Logger LOG = Logger.getLogger(Errors.class);

  @ServerExceptionMapper
  Response invalid(InvalidInputException e) {
    return answer(ErrorBody.of(400, String.valueOf(e.getMessage()), e.errors()), Map.of());
  }

  @ServerExceptionMapper
  Response refused(Refusal e) {
    return answer(e.body(), e.headers());
  }

  @ServerExceptionMapper
  Response storage(StorageException e) {
    LOG.errorf("The database failed: %s", e.getMessage());
    return refused(new Refusal(503, "the database cannot be used; try again shortly", 5));
  }

  @ServerExceptionMapper
  Response unroutable(WebApplicationException e) {
    int status = e.getResponse().getStatus();
    String detail =
        switch (status) {
          case 404 -> "there is no such route; /q/openapi lists them";
          case 405 -> "this route does not take that method; /q/openapi lists what does";
          case 406 -> "this route cannot answer in that type; leave out the Accept header";
          case 413 ->
              "the body is over the limit; use the command line, or raise PARKPLAN_BODY_SIZE";
          case 415 -> "send Content-Type: application/json, or multipart/form-data for an import";
          default -> "the request is malformed; /q/openapi describes the routes";
        };
    return refused(new Refusal(status, detail));
  }

  /** Quarkus has no exception of its own for an upload that is cut short. */
  @ServerExceptionMapper
  Response unreadable(IOException e) {
    return String.valueOf(e.getMessage()).contains("multipart")
        ? refused(new Refusal(400, "the upload is cut short or malformed; send it again"))
        : fault(e);
  }

  @ServerExceptionMapper
  Response fault(Throwable e) {
    LOG.error("A request failed", e);
    return refused(Refusal.fault(e));
  }

  private static Response answer(ErrorBody body, Map<String, String> headers) {
    Response.ResponseBuilder response =
        Response.status(body.status()).type(ErrorBody.MEDIA_TYPE).entity(body);
    headers.forEach(response::header);
    return response.build();
  }
}
