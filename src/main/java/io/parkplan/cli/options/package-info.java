/** The options that several commands share. */
@Internal
@NullMarked
package io.parkplan.cli.options;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
