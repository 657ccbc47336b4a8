/** What a randomization does to the digits of an axis, measured over seeds. */
@NullMarked
package qmcheck.internal.measure.scramble;

import org.jspecify.annotations.NullMarked;
