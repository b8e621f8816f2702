/**
 * Runs engines over problems and seeds, and reports on them. An {@link
 * io.parkplan.comparison.Experiment} goes to a {@link io.parkplan.comparison.Runner}, whose {@link
 * io.parkplan.comparison.Results} give the tables and the report.
 */
@Internal
@NullMarked
package io.parkplan.comparison;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
