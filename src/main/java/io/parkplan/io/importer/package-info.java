/**
 * Turns the files that people have into problems: attraction tables, live feeds, wait logs and
 * orienteering benchmarks. It needs optional dependencies, so it is not part of the supported API.
 */
@NullMarked
package io.parkplan.io.importer;

import org.jspecify.annotations.NullMarked;
