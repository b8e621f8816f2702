/** Fits a crowd to the queues that a park gives, by forecasting again and again. */
@NullMarked
package io.parkplan.crowd.calibration;

import org.jspecify.annotations.NullMarked;
