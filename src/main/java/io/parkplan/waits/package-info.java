/**
 * From the waits of earlier days and today's signs to a day's waits and hours. Start at {@link
 * io.parkplan.waits.WaitForecast}.
 */
@NullMarked
package io.parkplan.waits;

import org.jspecify.annotations.NullMarked;
