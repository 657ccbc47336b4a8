/** Writes the outcome of a battery or the gate as the command line does. */
@NullMarked
package qmcheck.reports;

import org.jspecify.annotations.NullMarked;
