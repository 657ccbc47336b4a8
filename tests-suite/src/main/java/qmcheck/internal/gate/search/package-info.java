/** Finds Sobol' initial values: for one row within limits on t, and for a whole table. */
@NullMarked
package qmcheck.internal.gate.search;

import org.jspecify.annotations.NullMarked;
