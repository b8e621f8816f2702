/** The commands that make or show parks: {@code import}, {@code generate} and {@code list}. */
@Internal
@NullMarked
package io.parkplan.cli.park;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
