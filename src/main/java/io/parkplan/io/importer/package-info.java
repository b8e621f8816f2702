/**
 * Turns the files that people have into problems: attraction tables, live feeds, wait logs and
 * orienteering benchmarks. {@link io.parkplan.io.importer.ParkImport} is the supported way in.
 */
@NullMarked
package io.parkplan.io.importer;

import org.jspecify.annotations.NullMarked;
