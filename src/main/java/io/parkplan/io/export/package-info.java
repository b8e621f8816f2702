/** Plans for spreadsheets and calendars. It needs the optional commons-csv and biweekly. */
@NullMarked
package io.parkplan.io.export;

import org.jspecify.annotations.NullMarked;
