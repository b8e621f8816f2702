package io.parkplan.web.guard;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.parkplan.model.InputError;
import java.util.List;

/**
 * An error in the shape of RFC 9457.
 *
 * @param errors everything found wrong with the input, each with its place
 */
public record ErrorBody(String title, int status, String detail, List<InputError> errors) {
  public static final String MEDIA_TYPE = "application/problem+json";

  /** Takes the title from the status. */
  public static ErrorBody of(int status, String detail, List<InputError> errors) {
    return new ErrorBody(HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail, errors);
  }
}
