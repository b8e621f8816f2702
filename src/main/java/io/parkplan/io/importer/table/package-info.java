/** Reads CSV files and workbooks of attractions, distances and hourly waits. */
@Internal
@NullMarked
package io.parkplan.io.importer.table;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
