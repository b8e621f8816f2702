/** Walks plans against the waits that were really posted, to show whether planning helps. */
@NullMarked
package io.parkplan.backtest;

import org.jspecify.annotations.NullMarked;
