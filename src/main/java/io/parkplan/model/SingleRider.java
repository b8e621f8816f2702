package io.parkplan.model;

/** A ride's line for guests who fill odd seats. {@code queue} is the {@code wait} of a file. */
public record SingleRider(Wait queue, Extensions extensions) {
  /** The same, with no extensions. */
  public SingleRider(Wait queue) {
    this(queue, Extensions.NONE);
  }
}
