package io.parkplan.web.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.parkplan.io.json.Json;
import io.parkplan.model.InputError;
import io.parkplan.model.InvalidInputException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads requests' bodies by the same rules as files. */
public final class Bodies {
  private Bodies() {}

  public static JsonNode json(byte @Nullable [] body) {
    if (body == null || body.length == 0) {
      throw new InvalidInputException("", "the body is empty; send JSON, as /q/openapi describes");
    }
    return Json.parse(body, "");
  }

  /** Reads a part of a body, and puts that part's place before the place of each error. */
  public static <T> T at(String place, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.errors().stream()
              .map(
                  error ->
                      new InputError(
                          error.place().isEmpty() ? place : place + "." + error.place(),
                          error.message()))
              .toList());
    }
  }
}
