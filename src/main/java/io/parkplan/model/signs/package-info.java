/** What a park's signs have shown: today, and on the days before a forecast. */
@NullMarked
package io.parkplan.model.signs;

import org.jspecify.annotations.NullMarked;
