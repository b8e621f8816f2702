/** Parks, jobs and results in H2 or PostgreSQL, through SQL that both understand. */
@Internal
@NullMarked
package io.parkplan.web.store;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
