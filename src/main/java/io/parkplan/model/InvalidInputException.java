package io.parkplan.model;

import java.util.List;
import java.util.stream.Collectors;

/** The input cannot be used. It lists every error that was found, one on each line. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient List<InputError> errors;

  /** For a list of errors, which must not be empty. */
  public InvalidInputException(List<InputError> errors) {
    super(errors.stream().map(InputError::toString).collect(Collectors.joining("\n")));
    this.errors = List.copyOf(errors);
  }

  /** For a single error. */
  public InvalidInputException(String place, String message) {
    this(List.of(new InputError(place, message)));
  }

  public List<InputError> errors() {
    return errors;
  }
}
