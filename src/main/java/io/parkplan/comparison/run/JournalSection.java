package io.parkplan.comparison.run;

import io.parkplan.comparison.experiment.Design;
import io.parkplan.comparison.experiment.Environment;
import io.parkplan.comparison.experiment.RunResult;
import java.nio.file.Path;
import java.util.List;

/**
 * The runs that one process made without a pause, and what it was asked to do.
 *
 * @param source the journal that holds it
 * @param design the whole experiment
 * @param environment where it ran
 * @param runs in the order in which they ended
 */
record JournalSection(Path source, Design design, Environment environment, List<RunResult> runs) {
  boolean isCopyOf(JournalSection other) {
    return runs.equals(other.runs) && design.equals(other.design);
  }
}
