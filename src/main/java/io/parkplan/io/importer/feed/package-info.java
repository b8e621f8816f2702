/** Fetches and reads the responses of ThemeParks.wiki and Queue-Times. */
@Internal
@NullMarked
package io.parkplan.io.importer.feed;

import io.parkplan.model.Internal;
import org.jspecify.annotations.NullMarked;
