package io.parkplan.model;

import org.jspecify.annotations.Nullable;

/** A source of the park's data, shown wherever the park is. */
public record Credit(String text, @Nullable String url, Extensions extensions) {
  /** The same, with no extensions. */
  public Credit(String text, @Nullable String url) {
    this(text, url, Extensions.NONE);
  }
}
