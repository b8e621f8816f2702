package io.parkplan.advice;

import org.jspecify.annotations.Nullable;

/**
 * What one change would do to the day. The figures are differences from the day without it.
 *
 * @param id the attraction, for a headliner or a pass
 * @param subject the attraction's name, or the change in a few words
 * @param text the answer as a sentence
 */
public record Answer(
    Topic topic,
    @Nullable String id,
    String subject,
    String text,
    double fitness,
    int attractions,
    double queueMinutes,
    double spent) {

  /** What was asked. */
  public enum Topic {
    HEADLINER("Missed headliners, and what each would cost"),
    PASS("Passes, the most gain first"),
    TIMING("Timing");

    private final String title;

    Topic(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }
}
