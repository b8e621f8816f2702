/** Single random changes to a route, on arrays. They judge nothing: whoever draws one scores it. */
@Internal
@NullMarked
package io.parkplan.engine.edit;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
