/**
 * Finds the arrays of integers in source code of any language, and the way in which they hold
 * Sobol' direction numbers.
 */
@NullMarked
package qmcheck.internal.input.code;

import org.jspecify.annotations.NullMarked;
