/** The commands {@code plan} and {@code evaluate}. */
@Internal
@NullMarked
package io.parkplan.cli.plan;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
