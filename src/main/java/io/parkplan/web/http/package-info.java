/** Bodies, queries, downloads and errors, which all routes share. */
@Internal
@NullMarked
package io.parkplan.web.http;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
