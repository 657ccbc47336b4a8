/** What every check shares: its context, the sizes of each battery, and the false-alarm budget. */
@NullMarked
package qmcheck.internal.check;

import org.jspecify.annotations.NullMarked;
