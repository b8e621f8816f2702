/** Printing for people, signals and exit statuses. */
@Internal
@NullMarked
package io.parkplan.cli.terminal;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
