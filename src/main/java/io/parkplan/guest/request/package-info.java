/**
 * What a user asks for on top of a problem file, in one form for the commands, the API and the
 * pages.
 */
@Internal
@NullMarked
package io.parkplan.guest.request;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
