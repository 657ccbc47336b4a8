/** Threads and progress for long computations. */
@NullMarked
package qmcheck.internal.parallel;

import org.jspecify.annotations.NullMarked;
