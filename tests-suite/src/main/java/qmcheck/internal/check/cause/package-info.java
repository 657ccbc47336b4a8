/** Tests of the causes that several checks may name. */
@NullMarked
package qmcheck.internal.check.cause;

import org.jspecify.annotations.NullMarked;
