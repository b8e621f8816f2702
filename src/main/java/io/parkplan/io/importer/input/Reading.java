package io.parkplan.io.importer.input;

import io.parkplan.model.Internal;
import java.util.List;

/**
 * How one table or feed was understood, for a user to check before anything is saved.
 *
 * @param kind what it was taken for, such as a log of waits
 * @param samples its first rows as they were understood, in words
 */
@Internal
public record Reading(String source, String kind, List<Column> columns, List<String> samples) {
  /** How many rows are shown. */
  public static final int SAMPLES = 4;

  /**
   * {@code role} is as {@code --column} spells it, or says that the column is not used. {@code
   * unit} may be empty.
   */
  public record Column(String title, String role, String unit) {}
}
