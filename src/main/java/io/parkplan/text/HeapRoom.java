package io.parkplan.text;

import io.parkplan.model.Internal;

/**
 * How much memory one input may take while it is read, so that a larger one is refused before the
 * heap runs out.
 */
@Internal
public final class HeapRoom {
  private static final double SHARE = 0.5;

  private HeapRoom() {}

  public static long forOneInput() {
    return (long) (SHARE * Runtime.getRuntime().maxMemory());
  }

  /** Names the limit, and how to raise it. */
  public static String refusal(String what) {
    return what
        + " needs more memory than the limit of "
        + (forOneInput() >> 20)
        + " MB, half of Java's heap; trim it, or raise the heap as in JAVA_OPTS=-Xmx2g";
  }
}
