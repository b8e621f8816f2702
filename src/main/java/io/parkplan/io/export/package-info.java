/**
 * Plans for spreadsheets and calendars. A calendar needs the optional {@code
 * net.sf.biweekly:biweekly}.
 */
@NullMarked
package io.parkplan.io.export;

import org.jspecify.annotations.NullMarked;
