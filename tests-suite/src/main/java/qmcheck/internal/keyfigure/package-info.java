/** The figures that say how good a generator is, their ranking in a comparison, and the advice. */
@NullMarked
package qmcheck.internal.keyfigure;

import org.jspecify.annotations.NullMarked;
